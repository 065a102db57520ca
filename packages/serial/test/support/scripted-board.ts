import { createContext, runInContext } from "node:vm";
import { crc32 } from "node:zlib";
import { ScriptedStorage } from "./scripted-storage";

export const BANNER = "\r\n         |_| espruino.com\r\n\r\n>";

/** A model of an Espruino board: its console, Storage, modules and timers, with V8 running the code. */
export class ScriptedBoard {
  storage = new ScriptedStorage();
  /** Every line that it has been sent. */
  lines = [];
  /** Faults: sees each line before it runs, and returns the text to run in its place, or nothing to drop it. */
  onLine = (line) => line;
  /** Faults: cuts or changes what the board prints. */
  onOutput = (bytes) => [bytes];
  /** Faults: this many writes end in a recoverable error. */
  writesToFail = 0;
  driftPpm = 0;
  /** Milliseconds that each direction takes. */
  latency = () => 0;
  port;
  private controller;
  private unplugged = false;
  private input = "";
  private context;
  private pending = new Set();
  private resetWanted = false;

  constructor(private timers) {
    this.plugIn();
    this.boot();
  }

  /** A new pair of streams, as a port has when its board is plugged in. */
  plugIn() {
    this.unplugged = false;
    this.port = { readable: this.newReadable(), writable: this.newWritable() };
  }

  /** A recoverable error. As in Web Serial, it ends the stream, and the port has a new one. */
  failRead(name) {
    this.controller.error(new DOMException("", name));
    this.port.readable = this.newReadable();
  }

  private newReadable() {
    return new ReadableStream({
      start: (controller) => {
        this.controller = controller;
      },
    });
  }

  private newWritable() {
    return new WritableStream({
      write: (bytes) => {
        if (this.unplugged) throw new DOMException("The device has been lost.", "NetworkError");
        if (this.writesToFail > 0) {
          this.writesToFail--;
          this.port.writable = this.newWritable();
          throw new DOMException("", "UnknownError");
        }
        this.timers.after(this.latency(), () => this.receive(Buffer.from(bytes).toString("latin1")));
      },
    });
  }

  unplug() {
    this.unplugged = true;
    this.controller.error(new DOMException("The device has been lost.", "NetworkError"));
  }

  get locked() {
    return this.port.readable.locked || this.port.writable.locked;
  }

  /** Prints bytes, given as a character each. */
  emit(text) {
    if (this.unplugged) return;
    for (const bytes of this.onOutput(Buffer.from(text, "latin1"))) this.controller.enqueue(bytes);
  }

  reset() {
    this.boot();
    this.emit(BANNER);
  }

  private receive(text) {
    for (const character of text) {
      this.input += character;
      if (character === "\x03" || this.input.endsWith("\x1b[2H")) this.input = "";
      if (character !== "\n") continue;
      const line = this.input.slice(0, -1);
      this.input = "";
      this.lines.push(line);
      const code = this.onLine(line);
      if (code !== undefined) this.run(code);
    }
  }

  private run(line) {
    if (!line.startsWith("\x10")) this.emit(`${line}\r\n`);
    this.guard(() => runInContext(line.replace("\x10", ""), this.context));
    if (this.resetWanted) this.reset();
    else this.emit(">");
  }

  private guard(action) {
    try {
      action();
    } catch (error) {
      this.emit(`\r\x1b[JUncaught ${error}\r\n`);
    }
  }

  private boot() {
    for (const timer of this.pending) timer.cancel();
    this.pending.clear();
    this.resetWanted = false;
    this.input = "";
    const modules = new Map();
    const print = (...values) => {
      const delay = this.latency();
      const text = `\r\x1b[J${values.join(" ")}\r\n`;
      if (delay) this.timers.after(delay, () => this.emit(text));
      else this.emit(text);
    };
    this.context = createContext({
      print,
      console: { log: print },
      atob,
      btoa,
      E: { CRC32: (text) => crc32(Buffer.from(text, "latin1")) },
      process: {
        version: "2v29",
        env: { BOARD: "SCRIPTED", MODULES: "Storage" },
        memory: () => ({ free: 10_000, usage: 0 }),
      },
      getTime: () => (this.timers.now() * (1 + this.driftPpm / 1e6)) / 1000,
      reset: () => {
        this.resetWanted = true;
      },
      setTimeout: (callback, ms = 0) => {
        const timer = this.timers.after(ms, () => {
          this.pending.delete(timer);
          this.guard(callback);
        });
        this.pending.add(timer);
        return timer;
      },
      clearTimeout: (timer) => {
        this.pending.delete(timer);
        timer.cancel();
      },
      Modules: {
        getCached: () => [...modules.keys()],
        removeCached: (name) => {
          if (!modules.delete(name)) throw new Error(`Module ${name} not found`);
        },
        removeAllCached: () => modules.clear(),
      },
      require: (name) => (name === "Storage" ? this.storage : this.load(modules, name)),
    });
    runInContext("var global = globalThis", this.context);
  }

  private load(modules, name) {
    if (!modules.has(name)) {
      const source = this.storage.read(name);
      if (source === undefined) throw new Error(`Module ${name} not found`);
      const module = { exports: {} };
      runInContext(`(function(exports,module){${source}\n})`, this.context)(module.exports, module);
      modules.set(name, module.exports);
    }
    return modules.get(name);
  }
}

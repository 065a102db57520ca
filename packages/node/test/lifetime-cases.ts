// Programs that must print something and then end. The conformance command also runs them on other runtimes.

/** A name, a module's source, and what it prints. */
export type LifetimeCase = [name: string, source: string, out: string];

const HOUR = 3_600_000;
const OUTPUT = 'await import(new URL("output.js", entry).href)';
/** Gives `output`, whose receiver prints what it hears, and holds the process only until `last` has come. */
const udpOutput = (last: string): string => `
  const { openUdp } = ${OUTPUT};
  const receiver = (await import("node:dgram")).createSocket("udp4");
  await event(receiver.bind(0, "127.0.0.1"), "listening");
  const output = await openUdp({ address: "127.0.0.1", port: receiver.address().port });
  receiver.on("message", (data) => {
    const [text, due] = String(data).split(" ");
    console.log(tickwork.timers.now() < due ? "early" : text);
    if (text === "${last}") receiver.close();
  });`;

/**
 * A case as a whole module, which has the package as `tickwork` and a scheduler as `timers`. `inWorker(body)`
 * starts a worker that has a `timers` of its own, and `addonWakes` counts the addon's calls into JavaScript.
 * `forceThread` has Node on Linux use the driver of the other systems.
 */
export function lifetimeProgram(source: string, entry: string, options: string, forceThread = false): string {
  const setUp = `
    let addonWakes = 0;
    const { dlopen } = process;
    process.dlopen = (module, path) => {
      dlopen(module, path);
      if (${forceThread}) delete module.exports.createLoopTimer;
      for (const name of ["createLoopTimer", "createThreadTimer"]) {
        const create = module.exports[name];
        if (create) module.exports[name] = (a, wake, c) => create(a, () => (addonWakes++, wake()), c);
      }
    };
    const { Worker, parentPort } = await import("node:worker_threads");
    const tickwork = await import(entry);
    const timers = tickwork.createScheduler(${options});`;
  return `
    const entry = import.meta.resolve(${JSON.stringify(entry)});
    const inWorker = (body) => new Worker(
      "(async (entry) => {" + ${JSON.stringify(setUp)} + body + "})(" + JSON.stringify(entry) + ")",
      { eval: true },
    );
    const event = (emitter, name) => new Promise((done) => emitter.once(name, done));
    ${setUp}
    ${source}`;
}

/** A process that wrongly stays alive is ended by its runner's time limit. */
export const lifetimeCases: LifetimeCase[] = [
  ["ends with no timer", `console.log("end")`, "end"],
  ["waits for a timer", `timers.after(30, () => console.log("ran"))`, "ran"],
  [
    "waits for a chain of sleeps",
    `for (let i = 0; i < 20; i++) await timers.sleep(i % 2); console.log("end")`,
    "end",
  ],
  ["ends with a series", `timers.every(2, (t) => console.log(t.runs), { count: 2 })`, "1\n2"],
  ["ends after a cancel", `timers.after(${HOUR}, () => console.log("ran")).cancel()`, ""],
  ["ends after a pause", `timers.every(${HOUR}, () => console.log("ran")).pause()`, ""],
  ["ends after a close", `timers.after(${HOUR}, () => console.log("ran")); timers.close()`, ""],
  ["does not wait for an unref'd timer", `timers.after(${HOUR}, () => console.log("ran")).unref()`, ""],
  ["does not wait for an unref'd chain", `timers.task(() => 0).unref()`, ""],
  ["waits after ref", `timers.after(30, () => console.log("ran")).unref().ref()`, "ran"],
  [
    "waits after resume",
    `const t = timers.after(30, () => console.log("ran")); t.pause(); t.resume()`,
    "ran",
  ],
  [
    "runs an unref'd timer while something else holds it",
    `const hold = setTimeout(() => {}, ${HOUR}); timers.after(0, () => { console.log("ran"); clearTimeout(hold) }).unref()`,
    "ran",
  ],
  [
    "ends when only unref'd timers are left",
    `timers.every(1, () => {}).unref(); timers.after(20, () => console.log("ran"))`,
    "ran",
  ],
  [
    "waits for a timer that is never due",
    `const t = timers.after(Infinity, () => {}); setTimeout(() => { console.log(t.state); t.cancel() }, 50).unref()`,
    "running",
  ],
  [
    "waits for a series whose callback is pending",
    `timers.every(1, (t) => new Promise((done) => setTimeout(() => { console.log(t.runs); done() }, 20).unref()), { count: 2 })`,
    "1",
  ],
  [
    "waits for one scheduler when another closes",
    `timers.after(30, () => console.log("ran")); const other = new tickwork.Scheduler(timers.clock); other.after(1, () => {}); other.close()`,
    "ran",
  ],
  [
    "splits a delay past 2^31 ms",
    `const t = timers.after(2 ** 31 + 5, () => console.log("early")); timers.after(30, () => t.cancel())`,
    "",
  ],
  [
    "serves I/O during a chain of zero delays",
    `const t = timers.task(() => 0); (await import("node:fs")).stat(".", () => { t.cancel(); console.log("served") })`,
    "served",
  ],

  [
    "serves I/O during a series that is always behind",
    `let isServed = false;
    const busy = (ms) => { for (const end = timers.now() + ms; timers.now() < end; ); };
    for (let run = 0; !isServed && run < 500; run++) {
      if (run === 3) setImmediate(() => (isServed = true));
      const sleep = timers.sleep(0.2);
      busy(2);
      await sleep;
    }
    console.log(isServed)`,
    "true",
  ],
  [
    "sleeps: the addon wakes it a few times for each wait",
    `for (let wait = 0; wait < 20; wait++) await timers.sleep(10);
    console.log(addonWakes <= 100 || addonWakes)`,
    "true",
  ],
  [
    "runs timers at each priority that it may have",
    `for (const level of ["high", "realtime", "high", "normal"]) {
      try {
        tickwork.setThreadPriority(level);
      } catch (error) {
        if (!/Linux 6.12|CAP_SYS_NICE|native: true/.test(error.message)) throw error;
      }
      for (let wait = 0; wait < 2; wait++) await timers.sleep(20);
    }
    console.log("end")`,
    "end",
  ],
  [
    "exits from a callback, with a timer armed",
    `timers.every(0.1, () => {}); timers.after(20, () => { console.log("exit"); process.exit() })`,
    "exit",
  ],
  [
    "has a worker that runs timers and ends by itself",
    `const worker = inWorker("await timers.sleep(2); parentPort.postMessage(timers.clock.name)");
    console.log((await event(worker, "message")) === timers.clock.name)`,
    "true",
  ],
  [
    "terminates workers with timers armed, or inside a callback",
    `for (let i = 0; i < 4; i++) {
      const worker = inWorker(\`
        timers.after(${HOUR}, () => {});
        timers.every(0.05, () => {});
        timers.after(1, () => { parentPort.postMessage(0); while (\${i % 2}); });\`);
      await event(worker, "message");
      await worker.terminate();
    }
    await timers.sleep(1);
    console.log("end")`,
    "end",
  ],
  [
    "has a worker that exits from a callback",
    `console.log(await event(inWorker("timers.every(1, () => process.exit(7))"), "exit"))`,
    "7",
  ],
  [
    "ends while an unref'd worker has timers",
    `const worker = inWorker("timers.every(0.1, () => {}); parentPort.postMessage(0)");
    await event(worker, "message");
    worker.unref();
    console.log("end")`,
    "end",
  ],

  [
    "sends packets at their times, and ends with an idle output open",
    `${udpOutput("c")}
    output.send("a 0");
    const start = tickwork.timers.now() + 30;
    await output.pace(["b " + start, "c " + (start + 20)], 20, { start })`,
    "a\nb\nc",
  ],
  [
    "waits for the messages of a file and of a module",
    `const { openFile, openModule } = ${OUTPUT};
    const fs = await import("node:fs");
    const folder = fs.mkdtempSync((await import("node:os")).tmpdir() + "/tickwork-");
    const [log, module] = [folder + "/log", folder + "/module.mjs"];
    fs.writeFileSync(log, "");
    fs.writeFileSync(module, 'import fs from "node:fs"; export default (log) => ({ write: (bytes) => fs.appendFileSync(log, bytes) })');
    const outputs = [await openFile(log), await openModule(module, { data: log })];
    for (const output of outputs) output.send("sent", tickwork.timers.now() + 50);
    process.once("beforeExit", async () => {
      console.log(fs.readFileSync(log, "utf8"));
      for (const output of outputs) await output.close();
      fs.rmSync(folder, { recursive: true });
    })`,
    "sentsent",
  ],
  [
    "has a worker whose output is on time, and ends with it",
    `const worker = inWorker(${JSON.stringify(`
      const event = (emitter, name) => new Promise((done) => emitter.once(name, done));
      const console = { log: (text) => parentPort.postMessage(text) };
      ${udpOutput("a")}
      const due = tickwork.timers.now() + 30;
      output.send("a " + due, due);
      output.send("b 0", due + ${HOUR});`)});
    console.log(await event(worker, "message"));
    await worker.terminate()`,
    "a",
  ],
];

import { startBoard } from "../../../../packages/serial/test/support/board-process";

/** Runs in the page. Chromium offers only hardware in its port chooser, so this stands in for a SerialPort. */
function installPort() {
  let controller = null;
  const port = {
    readable: null,
    writable: null,
    async open() {
      if (port.readable) throw new DOMException("The port is already open.", "InvalidStateError");
      port.readable = new ReadableStream({
        start(opened) {
          controller = opened;
        },
      });
      port.writable = new WritableStream({ write: (bytes) => window.toBoard([...bytes]) });
    },
    async close() {
      if (port.readable?.locked || port.writable?.locked)
        throw new TypeError("Cannot cancel a locked stream");
      Object.assign(port, { readable: null, writable: null });
      controller = null;
    },
  };
  window.port = port;
  window.fromBoard = (bytes) => controller?.enqueue(Uint8Array.from(bytes));
  window.unplug = () => {
    controller?.error(new DOMException("The device has been lost.", "NetworkError"));
    controller = null;
  };
  navigator.serial.requestPort = async () => port;
}

/** Makes the page's port chooser give a port that leads to a board process, or to nothing. */
export async function bridgeSerial(page, command, env) {
  const child = command && startBoard(command, env).child;
  const send = (bytes) => page.evaluate((data) => window.fromBoard?.(data), [...Buffer.from(bytes)]);
  await page.exposeFunction("toBoard", (bytes) => void child?.stdin.write(Buffer.from(bytes)));
  await page.addInitScript(installPort);
  // The page may have closed by the time the board speaks.
  child?.stdout.on("data", (bytes) => send(bytes).catch(() => {}));
  return { send };
}

import type { SerialPort } from "serialport";
import type { Port } from "./link/port";

type Device = Awaited<ReturnType<typeof SerialPort.binding.open>>;

const READ_SIZE = 4096;

/**
 * Gives a device such as `/dev/ttyACM0` or `COM3` the shape of a Web Serial port. It needs
 * `npm install serialport`.
 *
 * @example
 * ```ts no-run
 * import { timers } from "@tickwork/node";
 * import { readTap } from "@tickwork/serial";
 * import { devicePort } from "@tickwork/serial/node";
 *
 * console.log(await readTap(timers, devicePort("/dev/ttyACM0")));
 * ```
 */
export function devicePort(path: string): Port {
  if (typeof path !== "string" || !path) throw new TypeError(`path must name a device, got "${path}"`);
  let device: Device | undefined;
  let reading: Promise<{ bytesRead: number }> = Promise.resolve({ bytesRead: 0 });
  let writing: Promise<void> = Promise.resolve();
  const port = {
    readable: null as ReadableStream<Uint8Array> | null,
    writable: null as WritableStream<Uint8Array> | null,
    async open({ baudRate }: { baudRate: number }): Promise<void> {
      const opened = await openDevice(path, baudRate);
      device = opened;
      port.readable = new ReadableStream({
        start(controller): void {
          if ("poller" in opened) watch(opened.poller, (error) => controller.error(error));
        },
        async pull(controller): Promise<void> {
          const buffer = Buffer.alloc(READ_SIZE);
          reading = opened.read(buffer, 0, READ_SIZE);
          const { bytesRead } = await reading;
          controller.enqueue(buffer.subarray(0, bytesRead));
        },
      });
      port.writable = new WritableStream({
        write(bytes): Promise<void> {
          writing = opened.write(Buffer.from(bytes));
          return writing;
        },
      });
    },
    async close(): Promise<void> {
      const closing = device;
      device = undefined;
      port.readable = null;
      port.writable = null;
      await closing?.close();
      // The device stays locked until a call that is still inside the kernel has returned.
      await Promise.allSettled([reading, writing]);
    },
  };
  return port;
}

async function openDevice(path: string, baudRate: number): Promise<Device> {
  const { SerialPort } = await import("serialport").catch((cause: unknown) => {
    throw new Error(`${path} needs the serialport package, which did not load: npm install serialport`, {
      cause,
    });
  });
  return SerialPort.binding.open({ path, baudRate });
}

/** Works around two faults of serialport 13 on Linux and macOS. */
function watch(poller: NodeJS.EventEmitter, onLost: (error: Error) => void): void {
  // It raises events outside a callback scope, so a promise that one settles goes on only at the next
  // unrelated event: seconds later in a quiet program. An empty immediate is that event.
  for (const event of ["readable", "writable", "disconnect"]) poller.on(event, () => setImmediate(() => {}));
  // A read that starts after the device has gone gets no bytes, and is retried for ever.
  poller.once("disconnect", (cause) => onLost(new Error("the device has been lost", { cause })));
}

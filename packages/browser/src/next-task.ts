import { realTimeouts } from "./fakes";

/** Firefox delivers one message of each port in a turn of the event loop, so waiting tasks are spread over several. */
const MOST_PORTS = 32;

const callbacks: (() => void)[] = [];
const ports: MessagePort[] = [];
let posted = 0;

/** False on a server, where an open port would keep the process alive and timeouts are not clamped anyway. */
export function isBrowser(): boolean {
  return typeof MessagePort === "function" && !("unref" in MessagePort.prototype) && !("Deno" in globalThis);
}

/** Calls back in a task of its own, with no delay and outside any chain of timeouts. */
export function nextTask(callback: () => void): void {
  if (!isBrowser()) {
    const { setTimeout = globalThis.setTimeout } = realTimeouts();
    setTimeout(callback, 0);
    return;
  }
  const index = posted++ % MOST_PORTS;
  if (!ports[index]) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => callbacks.shift()?.();
    ports[index] = port2;
  }
  callbacks.push(callback);
  ports[index].postMessage(0);
}

/** Makes an error an uncaught one, as if a timeout had thrown it. */
export function raise(error: unknown): void {
  nextTask((): never => {
    throw error;
  });
}

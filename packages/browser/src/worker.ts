/**
 * The script that keeps time for the `worker` option. Run it as a worker, or import it first in a worker of your own.
 * It exports nothing.
 * @module
 */
import { CONNECT } from "./worker-protocol";

function connect(event: MessageEvent): void {
  const port: unknown = event.data?.[CONNECT];
  if (!(port instanceof MessagePort)) return;
  event.stopImmediatePropagation();
  const answer = (): void => port.postMessage(0);
  let timeout: number | undefined;
  // Each timeout is set from a message, so none is nested, and none is clamped.
  port.onmessage = ({ data: ms }: MessageEvent<number>): void => {
    clearTimeout(timeout);
    timeout = setTimeout(answer, ms);
  };
  answer();
}

// A page has no use for the listener, and on Bun it would keep the process alive.
if ("WorkerGlobalScope" in globalThis) addEventListener("message", connect);

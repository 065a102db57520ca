import { parentPort } from "node:worker_threads";

// Node's own would have made it 1.
const interval = setInterval(() => parentPort.postMessage(interval._idleTimeout), 0.5);

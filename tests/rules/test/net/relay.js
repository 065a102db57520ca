// A module for openModule, which passes each line on to the row in outputs.js.
import { BroadcastChannel } from "node:worker_threads";

export default function open() {
  const channel = new BroadcastChannel("relay");
  return {
    write(bytes) {
      const text = Buffer.from(bytes).toString().trim();
      if (text === "throw") throw new Error("the write failed");
      channel.postMessage(text);
    },
    close: () => channel.close(),
  };
}

import { createSocket } from "node:dgram";
import { once } from "node:events";
import { timers } from "@tickwork/node";
import { openUdp } from "@tickwork/node/output";
import { serve } from "./job";

const MESSAGES = 2_000_000;
const PERIOD_MS = 0.025;
const LOOKAHEAD_MS = 50;

const residentMiB = (): number => process.memoryUsage.rss() / 2 ** 20;

await serve(async () => {
  // Nothing reads this socket, so the kernel drops what it has no room for, and this process keeps none of it.
  const receiver = createSocket("udp4").bind(0, "127.0.0.1");
  await once(receiver, "listening");
  const figures = { start: 0, opened: 0, half: 0, end: 0 };
  const [before, startedAt] = [residentMiB(), timers.now()];
  const output = await openUdp({ address: "127.0.0.1", port: receiver.address().port });
  figures.start = timers.now() - startedAt;
  figures.opened = residentMiB() - before;

  function* source(): Generator<Uint8Array> {
    const bytes = new Uint8Array(172);
    for (let number = 0; number < MESSAGES; number++) {
      if (number === MESSAGES / 2) figures.half = residentMiB() - before;
      yield bytes;
    }
  }
  await output.pace(source(), PERIOD_MS, { lookahead: LOOKAHEAD_MS });
  figures.end = residentMiB() - before;
  return { ...figures, sent: output.stats().sent };
});

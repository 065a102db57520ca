import { fork } from "node:child_process";
import { type Flags, HELP, readFlags, UsageError } from "./flags";
import { underLoad } from "./load";
import { BUCKET_LIMITS_MS, type Measurement } from "./measure";
import { showProgress } from "./progress";
import { formatReport, type Report, type Result } from "./report";
import { ROWS } from "./rows";
import { checkThread, fallbackReason } from "./thread";

const args = process.argv.slice(2);

function measureInChild(name: string): Promise<Measurement> {
  return new Promise((resolve, reject) => {
    let measurement: Measurement | undefined;
    fork(new URL("./child.js", import.meta.url), [name, ...args])
      .on("message", (message: Measurement) => {
        measurement = message;
      })
      .on("error", reject)
      .on("close", (code, signal) => {
        if (measurement) resolve(measurement);
        else reject(new Error(`the process that measured ${name} ended with ${signal ?? `status ${code}`}`));
      });
  });
}

async function measureAll(flags: Flags): Promise<Result[]> {
  const names = Object.keys(ROWS);
  const results: Result[] = [];
  for (const [index, name] of names.entries()) {
    const endProgress = showProgress(`Measuring ${name} (${index + 1} of ${names.length})`, flags.durationMs);
    results.push({ name, ...(await measureInChild(name).finally(endProgress)) });
  }
  return results;
}

async function makeReport(flags: Flags): Promise<Report> {
  checkThread(flags);
  return {
    node: process.versions.node,
    platform: `${process.platform}-${process.arch}`,
    periodMs: flags.periodMs,
    durationMs: flags.durationMs,
    priority: flags.priority,
    load: flags.load,
    fallbackReason: fallbackReason(flags),
    bucketLimitsMs: BUCKET_LIMITS_MS,
    results: await underLoad(flags.load, () => measureAll(flags)),
  };
}

try {
  const flags = readFlags(args);
  if (flags.help) console.log(HELP);
  else if (flags.json) console.log(JSON.stringify(await makeReport(flags), null, 2));
  else console.log(formatReport(await makeReport(flags)));
} catch (error) {
  console.error(`jitter: ${(error as Error).message.replace(/\p{Cc}+/gu, " ")}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

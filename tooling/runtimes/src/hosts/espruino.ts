import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Host, RanRow, Row } from "../host";
import { type RowLabel, rowFromLines } from "../tap-row";

const DRIVER = 'print(require("tickwork-clock").clock.name)';

/** Each piece starts on a fresh engine, as it does on a board. */
async function runPieces(
  label: Omit<RowLabel, "driver">,
  folder: string,
  run: (program: string) => Promise<string[]>,
): Promise<RanRow> {
  const [driver = "-"] = await run(DRIVER);
  const total = { ...label, driver, passed: 0, failed: 0, skipped: 0, failures: [] as string[] };
  const skips: string[] = [];
  for (const { name, start } of JSON.parse(readFileSync(join(folder, "index.json"), "utf8")).pieces) {
    const lines = await run(start).catch((error: Error) => [`Bail out! ${error.message}`]);
    // An error in a timer leaves the exit code at 0, and so does running out of memory.
    const complaints = lines.filter((line) => /^(Uncaught|ERROR|WARNING|New interpreter error)/.test(line));
    const row = rowFromLines(total, lines, complaints);
    skips.push(...(row.skips ?? []));
    // The reader takes a run with nothing but skips for a fault, which one piece of many is not.
    if (row.skipped && row.failures?.join() === "no case ran") {
      total.skipped += row.skipped;
      continue;
    }
    for (const count of ["passed", "failed", "skipped"] as const) total[count] += row[count];
    total.failures.push(
      ...(row.failures ?? []).map((why) => (why.startsWith(name) ? why : `${name}: ${why}`)),
    );
  }
  return { ...total, skips };
}

export default {
  runtime: "espruino",
  async *run({ named }): AsyncIterable<Row> {
    const espruino = await import("@tickwork/devices/espruino");
    const folder = espruino.SUITE_FOLDER;
    const modules = [...espruino.readModules(), ...espruino.readModules(folder)];
    yield await runPieces({ runtime: "espruino", version: "-", model: true }, folder, (program) =>
      espruino.runOnEspruinoModel(program, modules),
    );

    const binary = await espruino.findEspruino();
    if (!binary) {
      yield {
        runtime: "espruino",
        notRun: espruino.NO_ESPRUINO,
        optional: !named,
      };
      return;
    }
    const run = (program: string): Promise<string[]> => espruino.runOnEspruino(binary, program, modules);
    const [version = "-"] = await run("print(process.version)");
    yield await runPieces({ runtime: "espruino", version }, folder, run);
  },
} satisfies Host;

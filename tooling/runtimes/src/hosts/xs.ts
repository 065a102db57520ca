import { join } from "node:path";
import type { ModelOptions } from "@tickwork/devices/xs";
import type { Host, RanRow, Row } from "../host";
import { type RowLabel, rowFromLines } from "../tap-row";

/** The wrap comes this long after the first live case begins. */
const LEAD_MS = 20;
const MODELS: Record<string, ModelOptions> = {
  "just below 2^31": { startTicks: 2 ** 31 - LEAD_MS },
  "just below 2^32": { startTicks: 2 ** 32 - LEAD_MS },
  "as on an ESP32": { startTicks: 2 ** 31 - LEAD_MS, microseconds: true },
};

function rowFrom(label: Omit<RowLabel, "driver">, lines: string[], note: string): RanRow {
  const driver = lines.find((line) => line.startsWith("# driver: "))?.replace("# driver: ", "");
  return rowFromLines({ ...label, driver: `${driver ?? "-"}, ${note}` }, lines);
}

export default {
  runtime: "xs",
  async *run(): AsyncIterable<Row> {
    const xs = await import("@tickwork/devices/xs");
    const version = await xs.xsVersion();
    for (const [note, model] of Object.entries(MODELS)) {
      const lines = await xs.runAppOnModel(join(xs.MODDABLE_PACKAGE, "examples/conformance/main.js"), model);
      yield rowFrom({ runtime: "xs", version, model: true }, lines, `real engine, model Timer ${note}`);
    }

    const sdk = xs.findSdk();
    if (!sdk) {
      yield { runtime: "moddable", notRun: xs.NO_SDK, optional: true };
      return;
    }
    const app = join(xs.MODDABLE_PACKAGE, "examples/conformance/manifest.json");
    const lines = await xs.runOnSdk(sdk, "conformance", app);
    yield rowFrom({ runtime: "moddable", version: sdk.version }, lines, "the SDK's Linux Timer");
  },
} satisfies Host;

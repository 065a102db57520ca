import { measurePrecision, PRECISION_RUNTIMES, type PrecisionOptions } from "@tickwork/runtimes/precision";
import type { Case, Figures, Suite } from "../suite";
import { ERROR_COLUMNS, PERIODS_MS } from "./precision";

const NAMES = {
  setTimeout: "setTimeout",
  tickwork: "Tickwork",
  precise: "Tickwork, precise",
  fallback: "Tickwork, native: false",
};

function runtimeCase(runtime: PrecisionOptions["runtime"], delayMs: number): Case {
  return {
    name: `${runtime}, ${delayMs} ms`,
    async measure(): Promise<Record<string, Figures>> {
      const { results } = await measurePrecision({ runtime, delayMs, samples: delayMs > 1 ? 100 : 500 });
      return Object.fromEntries(
        Object.entries(NAMES).map(([key, name]) => {
          const { driver: _driver, ...figures } = results[key as keyof typeof NAMES];
          return [name, figures];
        }),
      );
    },
  };
}

export const runtimes: Suite = {
  title: "A chain of waits in Deno, Chromium and Bun",
  columns: ERROR_COLUMNS,
  ratioOf: "median",
  cases: [
    ...PRECISION_RUNTIMES.flatMap((runtime) => PERIODS_MS.map((delayMs) => runtimeCase(runtime, delayMs))),
    runtimeCase("bun", 0.5),
  ],
};

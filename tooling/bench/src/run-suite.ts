import { quantile } from "@tickwork/jitter/statistics";
import type { Figures, Row, Spread, Suite } from "./suite";

/** Goes through all cases before it repeats any, so that a noisy spell falls on every contender alike. */
export async function runSuite(
  suite: Suite,
  repeats: number,
  onProgress: (text: string) => void,
): Promise<Row[]> {
  const taken = suite.cases.map((): Record<string, Figures>[] => []);
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [index, each] of suite.cases.entries()) {
      onProgress(`${suite.title}: ${each.name} (${repeat + 1} of ${repeats})`);
      taken[index]?.push(await each.measure(repeat));
    }
  }
  const rows = suite.cases.flatMap(({ name }, index) => toRows(name, taken[index] ?? [], suite.ratioOf));
  if (!suite.hasMean) return rows;
  const means = Array.from({ length: repeats }, (_, repeat) =>
    geometricMeans(
      taken.map((ofCase) => ofCase[repeat] ?? {}),
      suite.ratioOf,
    ),
  );
  return [...rows, ...toRows("Geometric mean", means, suite.ratioOf)];
}

/** Each contender's mean of one figure over the cases. */
function geometricMeans(cases: Record<string, Figures>[], key: string): Record<string, Figures> {
  const meanOf = (contender: string): number =>
    cases.reduce((product, each) => product * (each[contender]?.[key] ?? Number.NaN), 1) **
    (1 / cases.length);
  return Object.fromEntries(
    Object.keys(cases[0] ?? {}).map((contender) => [contender, { [key]: meanOf(contender) }]),
  );
}

function toRows(name: string, repeats: Record<string, Figures>[], ratioOf: string): Row[] {
  const rows = Object.entries(repeats[0] ?? {}).map(([contender, first]) => {
    const figures: Record<string, Spread> = {};
    for (const key of Object.keys(first)) {
      figures[key] = spread(repeats.flatMap((repeat) => repeat[contender]?.[key] ?? []));
    }
    return { case: name, contender, figures };
  });
  const median = (row?: Pick<Row, "figures">): number => row?.figures[ratioOf]?.median ?? Number.NaN;
  return rows.map((row) => ({ ...row, ratio: median(row) / median(rows[0]) }));
}

function spread(values: number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  return { median: quantile(sorted, 0.5), min: Math.min(...values), max: Math.max(...values) };
}

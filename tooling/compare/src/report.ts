import type { Difference } from "./compare";

const LINES_SHOWN = 3;

function describe({ program, before, after }: Difference): string[] {
  let parting = 0;
  while (before[parting] === after[parting]) parting++;
  const from = (lines: string[]): string[] => [...lines, "(end)"].slice(parting, parting + LINES_SHOWN);
  return [
    ...program.split("\n").map((line, index) => `${String(index + 1).padStart(4)}  ${line}`),
    ...before.slice(Math.max(0, parting - 1), parting).map((line) => `   =  ${line}`),
    ...from(before).map((line) => `   -  ${line}`),
    ...from(after).map((line) => `   +  ${line}`),
  ];
}

/** Groups differences by their features, and shows the shortest program of each. The simplest groups come first. */
export function report(differences: Difference[]): string[] {
  const groups = new Map<string, { count: number; shortest: Difference }>();
  const sorted = [...differences].sort(
    (a, b) => a.features.length - b.features.length || a.program.length - b.program.length,
  );
  for (const difference of sorted) {
    const title = difference.features.join("+");
    const group = groups.get(title) ?? { count: 0, shortest: difference };
    group.count++;
    groups.set(title, group);
  }
  return [...groups].map(([title, { count, shortest }]) =>
    [`${count} × ${title}`, ...describe(shortest)].join("\n"),
  );
}

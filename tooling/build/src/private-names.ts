import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface MangleOptions {
  mangleProps: RegExp;
  mangleCache: Record<string, string | false>;
}

const BY_FREQUENCY = "tesinraohuclfdpmgvbywxkzjq";
const LETTERS = `${BY_FREQUENCY}${BY_FREQUENCY.toUpperCase()}0123456789`;
/** These are under no size budget. A name that only they use stays as it is, and costs the others no letter. */
const ROOMY_FOLDERS = ["large-queue", "drop-in"];
/** These are put on, or looked for on, objects of several kinds. So they share a short name with no other. */
const ON_ANY_OBJECT = ["_build", "_createQueue", "_engine"];

/**
 * esbuild options that shorten each `_privateName` under `sourceDir`. The short names depend on the source
 * alone, so separate builds agree, and they keep the underscore so that they miss a subclass's own fields.
 * Two names share a short one, which compresses better, when no object can have both: when no file has
 * both, counting with it the files of the types that its own types extend or implement.
 */
export function shortenPrivateNames(sourceDir: string): MangleOptions {
  const files = readdirSync(sourceDir, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .sort();
  const read = (file: string): string => readFileSync(join(sourceDir, file), "utf8");
  const texts = files.map(read);
  const tightTexts = files.filter((file) => !ROOMY_FOLDERS.includes(dirname(file))).map(read);
  const groups = texts.map(
    (text) => new Set([...withBases(text, texts).flatMap(privateNames), ...ON_ANY_OBJECT]),
  );

  const uses = new Map<string, number>();
  for (const name of tightTexts.flatMap(privateNames)) uses.set(name, (uses.get(name) ?? 0) + 1);

  const mangleCache: MangleOptions["mangleCache"] = {};
  for (const name of texts.flatMap(privateNames)) mangleCache[name] = false;
  // Those go first, while there are letters that no other has.
  for (const name of ON_ANY_OBJECT) if (uses.has(name)) uses.set(name, Number.MAX_SAFE_INTEGER);
  for (const [name] of [...uses].sort(([, a], [, b]) => b - a)) {
    const neighbours = groups.filter((group) => group.has(name)).flatMap((group) => [...group]);
    const taken = new Set(neighbours.map((neighbour) => mangleCache[neighbour]));
    const letter = [...LETTERS].find((candidate) => !taken.has(`_${candidate}`));
    if (!letter) throw new Error(`No short name is left for ${name}`);
    mangleCache[name] = `_${letter}`;
  }
  return { mangleProps: /^_[a-z]\w+$/, mangleCache };
}

function privateNames(text: string): string[] {
  return text.match(/\b_[a-z]\w+/g) ?? [];
}

function withBases(text: string, texts: string[], found = new Set<string>()): string[] {
  found.add(text);
  for (const [, base] of text.matchAll(/\b(?:extends|implements) (\w\w+)/g)) {
    const declaration = new RegExp(`\\b(class|interface) ${base}\\b`);
    for (const other of texts)
      if (!found.has(other) && declaration.test(other)) withBases(other, texts, found);
  }
  return [...found];
}

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export interface MangleOptions {
  mangleProps: RegExp;
  mangleCache: Record<string, string | false>;
}

const BY_FREQUENCY = "tesinraohuclfdpmgvbywxkzjq";
const LETTERS = BY_FREQUENCY + BY_FREQUENCY.toUpperCase();
/** These are under no size budget. A name that only they use stays as it is, and costs the others no letter. */
const ROOMY_FOLDERS = ["large", "drop-in"];
/** These are in every program that has a scheduler, so their names choose first. */
const TIGHTEST_FOLDERS = ["scheduler", "queue", "fakes"];
/** These are put on, or looked for on, objects of several kinds. So each has a letter to itself. */
const ON_ANY_OBJECT = { _build: "_Z", _createQueue: "_J", _engine: "_Q", _stopFake: "_X" };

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
  const groups = texts.map((text) => new Set(withBases(text, texts).flatMap(privateNames)));

  const uses = new Map<string, number>();
  for (const file of files.filter((each) => !ROOMY_FOLDERS.includes(folderOf(each)))) {
    const weight = TIGHTEST_FOLDERS.includes(folderOf(file)) ? 100 : 1;
    for (const name of privateNames(read(file))) uses.set(name, (uses.get(name) ?? 0) + weight);
  }

  const mangleCache: MangleOptions["mangleCache"] = {};
  for (const name of texts.flatMap(privateNames)) mangleCache[name] = false;
  Object.assign(mangleCache, ON_ANY_OBJECT);
  for (const [name] of [...uses].sort(([, a], [, b]) => b - a)) {
    const neighbours = groups.filter((group) => group.has(name)).flatMap((group) => [...group]);
    const taken = new Set([...neighbours, ...Object.keys(ON_ANY_OBJECT)].map((other) => mangleCache[other]));
    const letter = [...LETTERS].find((candidate) => !taken.has(`_${candidate}`));
    // One of the rarest may find no letter left, and stays as it is.
    if (letter) mangleCache[name] ||= `_${letter}`;
  }
  return { mangleProps: /^_[a-z]\w+$/, mangleCache };
}

function folderOf(file: string): string {
  return basename(dirname(file));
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

import { checkFunction } from "@tickwork/core/host";
import type { SuitePiece } from "./run-suite";
import type { BoardFile } from "./upload";

/** What {@link loadEspruino} gives. */
export interface EspruinoFiles {
  /** Every Tickwork module, for {@link Espruino.upload}. */
  modules: BoardFile[];
  /** The conformance suite, for {@link Espruino.runSuite}. */
  suite: SuitePiece[];
}

interface Listed {
  name: string;
  start: string;
  files: { name: string; file: string }[];
}

/**
 * Gathers the files of `@tickwork/espruino` that go on a board.
 *
 * @param read Gives the text of a subpath of that package, such as `"modules/index.json"`. In a page, it fetches.
 *
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { loadEspruino } from "@tickwork/serial";
 *
 * const { modules } = await loadEspruino((subpath) =>
 *   readFile(new URL(import.meta.resolve(`@tickwork/espruino/${subpath}`)), "utf8"),
 * );
 * console.log(modules.map(({ name }) => name));
 * ```
 */
export async function loadEspruino(
  read: (subpath: string) => string | PromiseLike<string>,
): Promise<EspruinoFiles> {
  checkFunction("read", read);
  const modules = await readIndex(read, "modules/index.json", "modules");
  const pieces = await readIndex(read, "conformance/index.json", "pieces");
  const names = new Map(
    [...modules, ...pieces].flatMap(({ files }) => files).map(({ file, name }) => [file, name]),
  );
  const loaded = new Map(
    await Promise.all(
      [...names].map(async ([file, name]) => [file, { name, content: await read(file) }] as const),
    ),
  );
  const under = (folder: string, files: string[]): BoardFile[] =>
    files.filter((file) => file.startsWith(folder)).map((file) => loaded.get(file) as BoardFile);
  return {
    modules: under("modules/", [...names.keys()]),
    suite: pieces.map(({ name, start, files }) => {
      const paths = files.map(({ file }) => file);
      return { name, start, modules: under("modules/", paths), tests: under("conformance/", paths) };
    }),
  };
}

async function readIndex(
  read: (subpath: string) => string | PromiseLike<string>,
  subpath: string,
  key: string,
): Promise<Listed[]> {
  const text = await read(subpath);
  try {
    const listed: Listed[] = JSON.parse(text)[key];
    if (!listed.every(({ files }) => Array.isArray(files))) throw new TypeError("an entry lists no files");
    return listed;
  } catch (cause) {
    throw new Error(`what was read for ${subpath} is not that file of @tickwork/espruino`, { cause });
  }
}

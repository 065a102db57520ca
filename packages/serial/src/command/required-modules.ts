import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { type Token, tokenizer, tokTypes } from "acorn";
import { messageOf } from "../board-error";
import type { BoardFile } from "../espruino/upload";

const PACKAGE_FOLDERS = ["@tickwork/espruino/modules/", "@tickwork/compat/espruino/"];

export interface RequiredModules {
  /** Each comes after those that it requires. */
  files: BoardFile[];
  /** Names with no file here, which the board must have of its own. */
  others: string[];
}

/** What the programs at these paths require, directly or not, from Tickwork and from a `modules` folder beside them. */
export function requiredModules(programs: readonly string[]): RequiredModules {
  const found: RequiredModules = { files: [], others: [] };
  const seen = new Set<string>();

  function follow(path: string, program: string): Buffer {
    const content = readFileSync(path);
    for (const name of requiredNames(content.toString(), path)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const file = findModule(name, program);
      if (file) found.files.push({ name, content: follow(file, program) });
      else if (!/^tickwork(-|$)/.test(name)) found.others.push(name);
      else
        throw new Error(`${path} requires "${name}", which is in no installed Tickwork package for Espruino`);
    }
    return content;
  }

  for (const program of programs) follow(program, resolve(program));
  return found;
}

/** An installed package comes first, so that a stale copy in `modules` cannot mix two releases. */
function findModule(name: string, program: string): string | undefined {
  if (/[/\\]/.test(name)) return undefined;
  const file = name.replace(/(\.js)?$/, ".js");
  for (const from of [program, import.meta.url]) {
    for (const folder of PACKAGE_FOLDERS) {
      try {
        return createRequire(from).resolve(folder + file);
      } catch {
        // That package is not installed, or has no such module.
      }
    }
  }
  const own = join(dirname(program), "modules", file);
  return existsSync(own) ? own : undefined;
}

/** By tokens, so that a comment or a string does not count. */
function requiredNames(code: string, path: string): string[] {
  let tokens: (Token & { value?: unknown })[];
  try {
    tokens = [...tokenizer(code, { ecmaVersion: "latest" })];
  } catch (cause) {
    throw new Error(`${path} is not JavaScript: ${messageOf(cause)}`, { cause });
  }
  return tokens.flatMap(({ type, value }, at) => {
    if (type !== tokTypes.name || value !== "require" || tokens[at - 1]?.type === tokTypes.dot) return [];
    const [open, name, close] = tokens
      .slice(at + 1, at + 6)
      .filter((token) => token.type !== tokTypes.backQuote);
    const isText = name?.type === tokTypes.string || name?.type === tokTypes.template;
    return open?.type === tokTypes.parenL && isText && close?.type === tokTypes.parenR
      ? [String(name.value)]
      : [];
  });
}

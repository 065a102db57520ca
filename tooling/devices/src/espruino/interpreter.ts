import { open, writeFile } from "node:fs/promises";
import { join } from "node:path";
import which from "which";
import { inTemporaryFolder, runProgram } from "../run-program";
import { neededBy, type StoredModule } from "./stored";

const START = "--- program ---";

/** Why a test is skipped when `findEspruino` finds nothing. */
export const NO_ESPRUINO = "no real Espruino interpreter in ESPRUINO_BIN or on PATH";

/** The real interpreter that `ESPRUINO_BIN` names, or else one on PATH. */
export async function findEspruino(): Promise<string | undefined> {
  const setting = process.env.ESPRUINO_BIN;
  const found = which.sync(setting || "espruino", { nothrow: true });
  if (setting && !found) throw new Error(`ESPRUINO_BIN is "${setting}", which is not a program`);
  if (setting || !found) return found ?? undefined;
  // The uploader on npm has the same name, and is a script.
  const handle = await open(found);
  const { buffer } = await handle.read(Buffer.alloc(2)).finally(() => handle.close());
  return buffer.toString() === "#!" ? undefined : found;
}

/**
 * Runs ES5 `program` on a real interpreter, with the modules that it needs in Storage, until no timer is left
 * or it calls `quit()`. Returns the lines it printed. An uncaught error is a line that starts with "Uncaught".
 */
export function runOnEspruino(
  binary: string,
  program: string,
  modules: readonly StoredModule[],
): Promise<string[]> {
  // The interpreter keeps its flash in a file in the working folder.
  return inTemporaryFolder(async (cwd) => {
    const run = async (code: string): Promise<string[]> => {
      await writeFile(join(cwd, "program.js"), `print("${START}");${code}`);
      const output = await runProgram(binary, ["program.js"], { cwd });
      return consoleLines(output.slice(output.indexOf(START) + START.length));
    };
    // One process for each, since a build with a board's memory could not hold them all as text.
    for (const { name, code } of neededBy(program, modules)) {
      const complaints = await run(storeInPieces(name, code));
      if (complaints.length) throw new Error(`could not store ${name}: ${complaints.join("\n")}`);
    }
    return run(program);
  });
}

/** A string is a second copy of its text, and a small board has no room for that of a whole module. */
function storeInPieces(name: string, code: string): string {
  return [...code.matchAll(/.{1,1000}/gs)]
    .map(
      ({ 0: piece, index }) =>
        `require("Storage").write("${name}",${JSON.stringify(piece)},${index},${code.length});`,
    )
    .join("");
}

function consoleLines(output: string): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the prompt, and the escape that rubs it out
  const prompt = /^(?:>|\r|\x1b\[J)+/;
  return output
    .split("\n")
    .map((line) => line.replace(prompt, "").trimEnd())
    .filter(Boolean);
}

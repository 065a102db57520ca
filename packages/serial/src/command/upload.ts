// biome-ignore lint/style/noRestrictedImports: the command has its process to itself.
import { parseArgs } from "node:util";
import { messageOf } from "../board-error";
import { connectEspruino, type Espruino } from "../espruino/espruino";
import type { Port } from "../link/port";
import { devicePort } from "../node";
import { liveTimers } from "./live-timers";
import { requiredModules } from "./required-modules";

const USAGE = `Usage: tickwork-upload --port <device> [--baud <rate>] <program.js>...

Writes the modules that the programs require to an Espruino board's Storage, and skips those already there.

  -p, --port   Such as /dev/ttyACM0 or COM3
  -b, --baud   115200 by default
  -h, --help`;

const OPTIONS = {
  port: { type: "string", short: "p" },
  baud: { type: "string", short: "b", default: "115200" },
  help: { type: "boolean", short: "h" },
} as const;

/** The `tickwork-upload` command. Resolves with its exit code. */
export async function main(args: string[], portAt: (path: string) => Port = devicePort): Promise<number> {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { port, baud, help } = values;
    if (help) console.log(USAGE);
    else if (!port || !positionals.length) throw new Error(`name a port and a program\n\n${USAGE}`);
    else if (!/^[1-9]\d*$/.test(baud))
      throw new Error(`--baud must be a whole number, such as 9600, got "${baud}"`);
    else await uploadFor(positionals, portAt(port), Number(baud));
    return 0;
  } catch (error) {
    console.error(`tickwork-upload: ${messageOf(error)}`);
    return 1;
  }
}

async function uploadFor(programs: string[], port: Port, baudRate: number): Promise<void> {
  const { files, others } = requiredModules(programs);
  const board = await connectEspruino(liveTimers, port, { baudRate });
  try {
    console.log(`${board.board}, Espruino ${board.version}`);
    for (const file of files) {
      for (const { name, size, written } of await board.upload([file])) {
        console.log(`${name}: ${written ? `wrote ${size} bytes` : "already there"}`);
      }
    }
    if (!files.length) console.log("no module to write");
    for (const name of others) {
      if (!(await has(board, name)))
        console.warn(`${name}: not on the board, and not in a modules folder here`);
    }
  } finally {
    await board.close();
  }
}

/** Whether a module is built into the firmware, or in Storage. */
async function has(board: Espruino, name: string): Promise<boolean> {
  const builtIn = String(await board.evaluate("process.env.MODULES")).split(",");
  if (builtIn.includes(name)) return true;
  return (await board.evaluate(`require("Storage").read(${JSON.stringify(name)})!==undefined`)) === true;
}

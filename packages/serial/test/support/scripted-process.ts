// The scripted board as a process, with its console on standard input and output.
import { Readable, Writable } from "node:stream";
import { liveTimers } from "../../src/command/live-timers";
import { ScriptedBoard } from "./scripted-board";

const device = new ScriptedBoard(liveTimers);
device.driftPpm = Number(process.env.DRIFT_PPM ?? 0);
device.reset();
void device.port.readable.pipeTo(Writable.toWeb(process.stdout));
await Readable.toWeb(process.stdin).pipeTo(device.port.writable);
process.exit();

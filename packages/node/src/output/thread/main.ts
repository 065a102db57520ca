// The output thread. The build bundles this file into a string, which thread-link.ts runs in a Worker.
import type { MessagePort } from "node:worker_threads";
import { Scheduler } from "@tickwork/core";
import { createAddonLoader } from "../../addon";
import { builtin } from "../../builtin";
import { createDrivers } from "../../drivers";
import { currentSystem } from "../../system";
import { applyPriority } from "../../thread-priority";
import { Control } from "../shared/control";
import { packError } from "../shared/packed-error";
import type { Command, OpenCommand, Report, Sender, ThreadData } from "../shared/protocol";
import { Count, Tally } from "../shared/tally";
import { Dispatcher } from "./dispatcher";
import { openFileSink } from "./file-sink";
import { Inbox } from "./inbox";
import { openModuleSink } from "./module-sink";
import { Outlet } from "./outlet";
import { ProgramClock } from "./program-clock";
import type { Sink } from "./sink";
import { openUdpSink } from "./udp-sink";

/** A kernel's buffer holds about this many datagrams for a program that is behind, and drops the rest. */
const MOST_UNHEARD = 256;

const threads = builtin("node:worker_threads");
const port = threads.parentPort as MessagePort;
const { priority, precise, addon, startedMicros, pages, ...shared }: ThreadData = threads.workerData;

const loader = createAddonLoader((): string => {
  if ("path" in addon) return addon.path;
  throw new Error(addon.reason);
});
// On macOS, the program passes a path only if it has asked for the addon itself.
const native = (currentSystem().isAddonOptIn && "path" in addon) || undefined;
const timers = new Scheduler(createDrivers(loader).forOptions({ precise, native }));
const clock = new ProgramClock(timers.clock, startedMicros, (): void => post({ kind: "time" }));
const control = new Control(shared.control);
const dispatcher = new Dispatcher({
  control,
  inbox: new Inbox(control, pages),
  clock,
  timers,
  priority,
  precise,
  post,
});

/** Why the thread does not have its priority, if it does not. */
let refusal: unknown;
try {
  applyPriority(loader, priority);
} catch (error) {
  refusal = error;
}

function post(report: Report): void {
  port.postMessage(report);
}

function openSink({ id, target, tally }: OpenCommand): Promise<Sink> {
  if (target.kind === "module") return openModuleSink(target.url, target.data, port);
  if (target.kind === "file")
    return openFileSink(target.pathOrFd, timers, (): void => void dispatcher.showProgress());
  const counts = new Tally(tally);
  return openUdpSink(target, {
    onMessage(data: Uint8Array, from: Sender): void {
      if (counts.get(Count.Unheard) >= MOST_UNHEARD) return;
      counts.add(Count.Unheard, 1);
      // A datagram may be a view of a larger buffer, all of which would be posted.
      post({ kind: "heard", id, data: new Uint8Array(data), from });
    },
    onError: (error: Error): void =>
      post({ kind: "error", id, error: packError(error), isFailedWrite: false }),
  });
}

async function open(command: OpenCommand): Promise<void> {
  const { id, needsPriority } = command;
  try {
    if (needsPriority && refusal) throw refusal;
    const sink = await openSink(command);
    dispatcher.add(new Outlet(command, sink, post));
    post({ kind: "opened", id, localPort: sink.localPort });
  } catch (error) {
    post({ kind: "ended", id, error: packError(error) });
  }
}

port.on("message", (command: Command): void => {
  if (command.kind === "open") void open(command);
  else if (command.kind === "close") dispatcher.close(command.id);
  else {
    if (command.kind === "time") clock.hear(command.micros);
    dispatcher.look();
  }
});

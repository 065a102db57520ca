import { createScheduler, setThreadPriority } from "@tickwork/node";
import type { Flags } from "./flags";

/** Applies `--native` and `--priority` to this thread, or throws the reason why not. */
export function setUpThread({ native, priority }: Flags): void {
  if (native) createScheduler({ native });
  // Left alone otherwise, so that a priority given from outside is measured.
  if (priority !== "normal") setThreadPriority(priority);
}

/** Throws what `setUpThread` would, so that a refusal comes before anything is measured. */
export function checkThread(flags: Flags): void {
  setUpThread(flags);
  if (flags.priority !== "normal") setThreadPriority("normal");
}

/** Why Tickwork is on setTimeout, or null if it is not. */
export function fallbackReason({ native }: Flags): string | null {
  // Asking would load it.
  if (process.platform === "darwin" && !native) return "on macOS the addon is used only with --native";
  try {
    createScheduler({ native: true });
    return null;
  } catch (error) {
    return (error as Error).message.replace("native is true, but ", "");
  }
}

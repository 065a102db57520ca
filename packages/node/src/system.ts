import type { LeadLimits } from "@tickwork/core/host";

/** How an operating system's timers differ from another's. */
export interface System {
  /** Whether `process.hrtime` goes on in a suspend, while a `setTimeout` stands still. */
  clockCountsSuspend: boolean;
  /** Whether the clock goes on in a suspend, while the addon's timer stands still. */
  nativeTimerMissesSuspend: boolean;
  /** Whether the addon is left alone until `native: true` asks for it. */
  isAddonOptIn: boolean;
  /** How early precise mode may wake on the addon. */
  nativeLead: LeadLimits;
  /** How early precise mode may wake on `setTimeout`. */
  timeoutLead: LeadLimits;
}

/** If the clock counts a suspend and the host's timer does not, waits are split at this length to notice one. */
export const LONGEST_MS_ACROSS_SUSPEND = 1000;

const POSIX: System = {
  clockCountsSuspend: false,
  nativeTimerMissesSuspend: false,
  isAddonOptIn: false,
  nativeLead: { shortWaits: 50, longWaits: 400 },
  // setTimeout rounds up to a millisecond, and may be most of another late.
  timeoutLead: { shortWaits: 2000, longWaits: 2000 },
};

// The addon has not been run on a Mac, and a crash in it cannot be caught.
const MACOS: System = { ...POSIX, clockCountsSuspend: true, isAddonOptIn: true };

const WINDOWS: System = {
  clockCountsSuspend: true,
  nativeTimerMissesSuspend: true,
  isAddonOptIn: false,
  // The high-resolution timer has steps of about half a millisecond.
  nativeLead: { shortWaits: 1000, longWaits: 1000 },
  // This is the 2 ms of other systems, plus one tick of 15.6 ms.
  timeoutLead: { shortWaits: 17_600, longWaits: 17_600 },
};

/** The system that this process runs on. */
export function currentSystem(): System {
  if (process.platform === "win32") return WINDOWS;
  return process.platform === "darwin" ? MACOS : POSIX;
}

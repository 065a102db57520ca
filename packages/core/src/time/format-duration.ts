import { checkCount, checkFinite, checkNumber, refuse } from "../check";
import { toMicros } from "./micros";

export interface FormatClockOptions {
  /** Digits of a second after the point, from 0 to 6. None by default. */
  decimals?: number | undefined;
  /** "down", the default, drops what is not shown, as a clock does. "up" is for a countdown: zero means ended. */
  round?: "down" | "up" | undefined;
}

/** Whole days, hours and minutes, and the microseconds left over. */
function split(micros: number): [number, number, number, number] {
  return [
    Math.floor(micros / 864e8),
    Math.floor(micros / 36e8) % 24,
    Math.floor(micros / 6e7) % 60,
    micros % 6e7,
  ];
}

/** `1h 30m`, `1.5s`, `250µs`: exact to the microsecond, so that `parseDuration` reads it back. */
export function formatDuration(ms: number): string {
  const [days, hours, minutes, rest] = split(toMicros(Math.abs(checkNumber("ms", ms))));
  if (days === Infinity) return `${ms}`;
  const tail = rest >= 1e6 ? `${rest / 1e6}s` : rest >= 1e3 ? `${rest / 1e3}ms` : `${rest}µs`;
  const parts = [`${days}d`, `${hours}h`, `${minutes}m`, tail].filter((part) => part[0] !== "0");
  return signed(ms, parts.join(" ") || "0ms");
}

/** `12:34:56`, `12:23:45.123`, `3d 12:34:56`. A number in place of the options is `decimals`. */
export function formatClock(ms: number, options?: FormatClockOptions | number): string {
  const micros = toMicros(Math.abs(checkFinite("ms", ms)));
  const { decimals = 0, round = "down" } =
    options && typeof options === "object" ? options : { decimals: options };
  const unit = Number(`1e${6 - checkCount("decimals", decimals, 0, 6)}`);
  if (round !== "down" && round !== "up") refuse(RangeError, "round", "down or up", round);
  // Below zero, dropping digits is rounding up already.
  const shown = round === "up" && ms > 0 ? Math.max(1, Math.ceil(micros / unit)) * unit : micros;
  const [days, hours, minutes, rest] = split(shown);
  const time = [hours, minutes, rest / 1e6].map((field) => `${100 + field}`.slice(1, 3)).join(":");
  const fraction = decimals ? `.${`${1e8 + rest}`.slice(3, decimals + 3)}` : "";
  return signed(ms, (days ? `${days}d ` : "") + time + fraction);
}

/** What shows as zero gets no minus. */
function signed(ms: number, text: string): string {
  return ms < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

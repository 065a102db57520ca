import { checkCount, checkFinite, checkNumber, refuse } from "../check";
import { toMicros } from "./micros";

/** The options of {@link formatClock}. */
export interface FormatClockOptions {
  /** How many digits of a second follow the point, from 0 to 6. There are none by default. */
  decimals?: number | undefined;
  /**
   * `"down"`, the default, drops what is not shown, so the display never shows a second that has not passed. `"up"`
   * is for a countdown, which then shows zero only when it has ended.
   */
  round?: "down" | "up" | undefined;
}

/** Splits a time into whole days, hours and minutes, and the microseconds left over. */
function split(micros: number): [number, number, number, number] {
  return [
    Math.floor(micros / 864e8),
    Math.floor(micros / 36e8) % 24,
    Math.floor(micros / 6e7) % 60,
    micros % 6e7,
  ];
}

/**
 * Writes a duration as text for a message or a setting, such as `1h 30m`, `1.5s` or `250µs`.
 *
 * The text is exact to the microsecond and the same in every locale, and {@link parseDuration} reads it back. Round
 * the number first if you want fewer digits.
 *
 * @example
 * ```ts
 * import { formatDuration } from "@tickwork/core";
 *
 * console.log(formatDuration(5_400_000), formatDuration(0.25), formatDuration(-20));
 * ```
 *
 * ```text output
 * 1h 30m 250µs -20ms
 * ```
 */
export function formatDuration(ms: number): string {
  const [days, hours, minutes, rest] = split(toMicros(Math.abs(checkNumber("ms", ms))));
  if (days === Infinity) return `${ms}`;
  const tail = rest >= 1e6 ? `${rest / 1e6}s` : rest >= 1e3 ? `${rest / 1e3}ms` : `${rest}µs`;
  const parts = [`${days}d`, `${hours}h`, `${minutes}m`, tail].filter((part) => part[0] !== "0");
  return signed(ms, parts.join(" ") || "0ms");
}

/**
 * Writes a duration for a running display, such as `12:34:56`, `12:23:45.123` or `3d 12:34:56`.
 *
 * @param options A number in place of the options is taken as `decimals`.
 *
 * @example
 * ```ts
 * import { formatClock } from "@tickwork/core";
 *
 * console.log(formatClock(45_296_999, 2), formatClock(1, { round: "up" }));
 * ```
 *
 * ```text output
 * 12:34:56.99 00:00:01
 * ```
 */
export function formatClock(ms: number, options?: FormatClockOptions | number): string {
  const micros = toMicros(Math.abs(checkFinite("ms", ms)));
  const { decimals = 0, round = "down" } =
    options && typeof options === "object" ? options : { decimals: options };
  const unit = Number(`1e${6 - checkCount("decimals", decimals, 0, 6)}`);
  if (round !== "down" && round !== "up") refuse(RangeError, "round", "down or up", round);
  // For a negative time, dropping digits already rounds up.
  const shown = round === "up" && ms > 0 ? Math.max(1, Math.ceil(micros / unit)) * unit : micros;
  const [days, hours, minutes, rest] = split(shown);
  const time = [hours, minutes, rest / 1e6].map((field) => `${100 + field}`.slice(1, 3)).join(":");
  const fraction = decimals ? `.${`${1e8 + rest}`.slice(3, decimals + 3)}` : "";
  return signed(ms, (days ? `${days}d ` : "") + time + fraction);
}

/** Puts a minus before a negative time, unless all its digits are zero. */
function signed(ms: number, text: string): string {
  return ms < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

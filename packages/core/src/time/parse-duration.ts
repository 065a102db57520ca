import { checkCount, refuse } from "../check";
import {
  amountMicros,
  type Fail,
  HOUR_MICROS,
  MINUTE_MICROS,
  readNumber,
  unitMicros,
} from "./duration-parts";

/**
 * Reads a duration as people type it and programs print it, and returns milliseconds, rounded to the microsecond.
 *
 * | Form                 | Examples                                                      |
 * | -------------------- | ------------------------------------------------------------- |
 * | A number and a unit  | `250us`, `250 µs`, `1.5s`, `2 Minutes`, `30-second`           |
 * | Several of those     | `1h30m`, `1h 30min`, `1h:30m`, `1 hour and 30 minutes`        |
 * | Other numbers        | `1,5 s`, `1e3ms`, `1,000,000 ms`, `1.000,5 s`, `86 400 s`     |
 * | A clock reading      | `01:30:00`, `00:00:01.250`, `1:30 h`, `1:30 min`              |
 * | The same, with days  | `3d 12:34:56`, `3 days, 12:34:56`, `3.12:34:56`, `3-12:34:56` |
 * | IEC 61131-3          | `T#1m30s`, `TIME#1h_30m`                                      |
 * | ISO 8601             | `PT1M30S`, `P1DT12H`, `P0Y0M0DT1H30M0S`                       |
 * | A bare number, in ms | `500`, `0.25`                                                 |
 * | Signed, or endless   | `-5s`, `Infinity`                                             |
 *
 * The units are `ns`, `us` (or `µs`, with either mu character), `ms`, `s`, `m`, `h`, `d` and `w`, also as `sec`,
 * `min`, `hr`, `wk` and full words. Letter case and spacing do not matter, so `6M` is six minutes. `M` means months
 * only before the `T` of ISO 8601.
 *
 * The result can be zero, negative or infinite, so check its range if the text comes from outside.
 *
 * @throws A RangeError that gives the cause, if the text is ambiguous (`1:30`, `1,500s`), has an unknown unit, or
 * is longer than 256 characters. Months and years have no fixed length, so they are refused unless they are zero.
 *
 * @example
 * ```ts
 * import { parseDuration } from "@tickwork/core";
 *
 * console.log(parseDuration("1h 30min"), parseDuration("250 µs"));
 * ```
 *
 * ```text output
 * 5400000 0.25
 * ```
 */
export function parseDuration(text: string): number {
  if (typeof text !== "string") refuse(TypeError, "text", "a string", text);
  checkCount("text length", text.length, 0, 256);
  const fail = (cause: string): never => {
    throw new RangeError(`duration "${text}": ${cause}`);
  };

  const signed = tidy(text) || fail("it is empty");
  const sign = signed[0] === "-" ? -1 : 1;
  const rest = signed.replace(/^[-+]\s*/, "");
  if (/^(inf(inity)?|∞)$/.test(rest)) return sign * Infinity;
  // Python writes minus one second as "-1 day, 23:59:59", where the minus applies to the days alone.
  if (sign < 0 && /day.*\d:|[^e]\+/.test(rest))
    fail("ambiguous, since the minus may be for the first part alone");
  const micros = readClock(rest, fail) ?? readIso(rest, fail) ?? readSum(rest, fail, "ms");
  if (!Number.isFinite(micros)) fail("it is too large");
  return micros && (sign * micros) / 1000;
}

/** Normalises what does not change the meaning: letter case, full-width characters, quotes and prefixes. */
function tidy(text: string): string {
  return (
    text
      .replace(/[！-～]/g, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
      .toLowerCase()
      .replace(/[−–]/g, "-")
      // Invisible marks come with pasted text, and quotes from a shell or a file that does not strip them.
      .replace(/[\u200b\u200e\u200f]|\(s\)/g, "")
      .replace(/^\s*(["'])(.*)\1\s*$/, "$2")
      // IEC 61131-3 has a prefix, and underscores between parts and digits.
      .replace(/^\s*l?t(ime)?\s*#|_/g, "")
      .replace(/(milli|micro|nano)[\s-]s/g, "$1s")
      .trim()
  );
}

/**
 * Reads `1:30:00`, `1:30 h` or `1:30 min`, or returns undefined for another form. Days may come first, as `3d `,
 * `3 days, `, .NET's `3.` or Slurm's `3-`.
 */
function readClock(text: string, fail: Fail): number | undefined {
  const match =
    /^(?:(\d+)(?:\s*d(?:ays?)?,?\s*|([.-])(?=\d\d:\d\d:)))?(\d+(?:\s*:\s*\d\d?){1,2}(?:[.,]\d+)?)\s*([a-z.]*)$/.exec(
      text,
    );
  if (!match) return undefined;
  const [, days = "0", dayMark, time = "", word = ""] = match;
  if (/^[ap]\.?m/.test(word)) fail("it is a time of day");
  const fields = time.split(":").map((field: string): number => Number(field.replace(",", ".")));
  const unit = unitMicros(word.replace(/\.$/, ""));
  if (word && !unit) fail(`unknown unit "${word}"`);
  if (fields.length === 2 && unit === MINUTE_MICROS) fields.unshift(0);
  else if (word ? unit !== HOUR_MICROS : fields.length === 2) fail("ambiguous, use h:mm:ss");
  else if ((fields[1] as number) >= 60) fail("the minutes of h:mm:ss must be below 60");
  const [hours = 0, minutes = 0, seconds = 0] = fields;
  if (seconds >= 60) fail("the seconds of h:mm:ss must be below 60");
  if (dayMark && hours >= 24) fail("the hours after the days must be below 24");
  const micros = (amount: number, name: string): number => amountMicros(amount, name, fail);
  return micros(Number(days), "d") + micros(hours, "h") + micros(minutes, "m") + micros(seconds, "s");
}

/**
 * Reads ISO 8601, or returns undefined for another form. An `m` before the `t` means months, and Java gives each
 * part a sign of its own: `PT-1H-30M`.
 */
function readIso(text: string, fail: Fail): number | undefined {
  const match = /^p(?=[\d.,t-])([^t]*)t?(.*)$/s.exec(text);
  if (!match) return undefined;
  const [, date = "", time = ""] = match;
  let micros = 0;
  // The split captures the negative parts, which puts them at the odd indexes.
  const pieces = (date.replace(/m(?![a-z])/g, "mo") + time).split(/-([\d.,]+[a-z]*)/);
  for (const [index, piece] of pieces.entries()) {
    if (piece || pieces.length === 1) micros += (index % 2 ? -1 : 1) * readSum(piece, fail);
  }
  return micros;
}

/** Adds up numbers that have units, such as `1h 30m`. A lone number needs no unit if `bareUnit` is given. */
function readSum(text: string, fail: Fail, bareUnit?: string): number {
  const number = /^[.,]?\d(?:[\d.,]|['’](?=\d)|\s(?=\d{3}(?!\d)))*(?:e[-+]?\d+)?/;
  const unit = /^(?:-(?=[a-z])|\s*)([^\s\d.,:;+&-]*)(?:\.(?!\d))?,?\s*(?:and\s+|[:;+&]\s*(?=\d))?/;
  let micros = 0;
  let rest = text;
  do {
    if (/^[-+]/.test(rest)) fail("a sign can only come first");
    const [digits] = number.exec(rest) || fail(`expected a number at ${rest ? `"${rest}"` : "the end"}`);
    const amount = readNumber(digits, fail);
    if (bareUnit && digits === text) return amountMicros(amount, bareUnit, fail);
    rest = rest.slice(digits.length);
    if (/^\s*:/.test(rest)) fail("ambiguous, use h:mm:ss");
    if (/^\s*(-|to\s)\s*\d/.test(rest)) fail("it is a range or a date");
    if (/^\s*(\d+\s*)?[/¼½¾]/.test(rest)) fail("write the fraction as a decimal");
    const [tail, word] = unit.exec(rest) as string[] as [string, string];
    micros += amountMicros(amount, word || fail(`"${digits}" has no unit`), fail);
    rest = rest.slice(tail.length);
  } while (rest);
  return micros;
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { formatClock, formatDuration, parseDuration } from "../src/index";
import { check, many, micros, slow } from "./support/property";
import { thrownBy } from "./support/virtual";

const signed = fc.tuple(micros(15), fc.boolean()).map(([n, negative]) => (negative && n ? -n : n));

test("parseDuration(formatDuration(x)) is x to the microsecond", slow, () => {
  check(
    fc.property(signed, (n) => parseDuration(formatDuration(n / 1000)) === n / 1000),
    3000,
  );
  const isNear = (ms) =>
    Math.abs(parseDuration(formatDuration(ms)) - ms) <= 0.0005 + Math.abs(ms) * 4 * Number.EPSILON;
  check(fc.property(fc.double({ min: -9e12, max: 9e12, noNaN: true }), isNear), 3000);
});

test("parseDuration reads formatClock back, truncated", slow, () => {
  const truncates = (n, decimals) => {
    expect(parseDuration(formatClock(n / 1000, decimals))).toBe((n - (n % 10 ** (6 - decimals))) / 1000);
  };
  check(fc.property(signed, fc.nat(6), truncates), 1000);
});

test("any spelling, letter case and spacing of a sum gives that sum", slow, () => {
  const units = [
    [864e8, "d", "day", "days"],
    [36e8, "h", "hr", "hrs", "hour", "hours"],
    [6e7, "m", "min", "mins", "minute", "minutes"],
    [1e6, "s", "sec", "secs", "second", "seconds"],
    [1e3, "ms", "msec", "millisecond", "milliseconds"],
    [1, "us", "\u00b5s", "\u03bcs", "usec", "microsecond", "microseconds"],
  ];
  const space = fc.constantFrom("", " ", "  ", "\t", "\u00a0", "\u202f", "\r\n");
  const part = ([size, ...words]) =>
    fc
      .tuple(fc.nat(999), space, fc.mixedCase(fc.constantFrom(...words)), space)
      .map((fields) => [fields[0] * size, fields.join("")]);
  const sums = fc.subarray(units, { minLength: 1 }).chain((chosen) => fc.tuple(...chosen.map(part)));
  const reads = (lead, parts) => {
    const total = parts.reduce((sum, [n]) => sum + n, 0);
    expect(parseDuration(lead + parts.map(([, text]) => text).join(""))).toBe(total / 1000);
  };
  check(fc.property(space, sums, reads), 1000);
});

test.for([
  ["\ufeff1.5s\r\n", 1500],
  [".5s", 500],
  ["0,250 s", 250],
  ["1.500s", 1500],
  ["1,25h", 4_500_000],
  ["-1h 30m", -5_400_000],
  ["\u22125s", -5000],
  ["1 hour, 2 minutes and 3 seconds", 3_723_000],
  ["100:00:00", 360_000_000],
  ["00:00:01,250", 1250],
  ["TIME#1d_2h", 93_600_000],
  ["T#-250ms", -250],
  ["P1DT12H", 129_600_000],
  ["PT0,5S", 500],
  ["P2W", 1_209_600_000],
  ["6M", 360_000],
  ["P0Y0M0DT1H30M0S", 5_400_000],
  ["P0M", 0],
  ["PT-1H-30M", -5_400_000],
  ["PT-6H3M", -21_420_000],
  ["-PT0.5S", -500],
  ["0 years 0 mons 1 days 2 hours 0 mins 0.5 secs", 93_600_500],
  ["1e3ms", 1000],
  ["1e3", 1000],
  ["2.5E-3 s", 2.5],
  ["1,5e+2 ms", 150],
  ["5.s", 5000],
  ["1000ns", 0.001],
  ["1500000 nanoseconds", 1.5],
  ["2 wks", 1_209_600_000],
  ["5 mn", 300_000],
  ["5 minute(s)", 300_000],
  ["30-second", 30_000],
  ["20 milli seconds", 20],
  ["7.23:59:59", 691_199_000],
  ["-1.02:03:04.5000000", -93_784_500],
  ["2-12:00:00", 216_000_000],
  ["1 day, 2:03:04.000005", 93_784_000.005],
  ["0 days 01:30:00", 5_400_000],
  ["1:30 h", 5_400_000],
  ["90:30 min.", 5_430_000],
  ["1:30:00 hrs", 5_400_000],
  ["1h:30m:15s", 5_415_000],
  ["1h + 30m", 5_400_000],
  ["1 hr. & 30 mins.", 5_400_000],
  ["1,000,000 ms", 1e6],
  ["1,000.5 s", 1_000_500],
  ["1.000,5 s", 1_000_500],
  ["1.000.000", 1e6],
  ["86\u202f400 s", 86_400_000],
  ["1 000,5 ms", 1000.5],
  ["1'500 ms", 1500],
  ['"5s"', 5000],
  ["\u200e\u20135 s", -5000],
  ["１．５ｓ", 1500],
  ["inf", Infinity],
  ["-∞", -Infinity],
])("reads %j", ([text, ms]) => expect(parseDuration(text)).toBe(ms));

test.for([
  ["1,500", /ambiguous/],
  ["1h 1,500s", /comma is ambiguous/],
  ["12:30.5", /ambiguous, use h:mm:ss/],
  ["1:00:00:00", /ambiguous, use h:mm:ss/],
  ["1:30 s", /ambiguous, use h:mm:ss/],
  ["-1 day, 23:59:59", /minus may be for the first part alone/],
  ["-1h + 30m", /minus may be for the first part alone/],
  ["1:02:031", /h:mm:ss/],
  ["1:60:00", /minutes of h:mm:ss must be below 60/],
  ["00:00:75", /seconds of h:mm:ss must be below 60/],
  ["1.30:00:00", /hours after the days must be below 24/],
  ["3:00 PM", /time of day/],
  ["P1M", /months and years/],
  ["P1Y0M", /months and years/],
  ["1 month", /months and years/],
  ["2y", /months and years/],
  ["1m30", /"30" has no unit/],
  ["1 30m", /"1" has no unit/],
  ["PT5", /"5" has no unit/],
  ["1.2.3s", /"1.2.3" is not a number/],
  ["1,00,0 s", /"1,00,0" is not a number/],
  ["1h -30m", /sign can only come first/],
  ["--5s", /sign can only come first/],
  ["5-10s", /range or a date/],
  ["2026-01-31", /range or a date/],
  ["1 1/2 hours", /fraction/],
  ["0x10", /unknown unit "x"/],
  ["5 секунд", /unknown unit "секунд"/],
  ["50%", /unknown unit "%"/],
  ["1:30:00 utc", /unknown unit "utc"/],
  ["1e999 s", /too large/],
  ["  ", /empty/],
  ["NaN", /expected a number at "nan"/],
  ["party", /expected a number at "party"/],
  ["timeout: 5s", /expected a number at "timeout: 5s"/],
  ["5 minutes ago", /expected a number at "ago"/],
  ["PT", /expected a number at the end/],
])("refuses %j", ([text, cause]) => {
  expect(() => parseDuration(text)).toThrow(RangeError);
  expect(() => parseDuration(text)).toThrow(cause);
});

test("in a clock time a comma is a decimal mark, as in subtitles", () => {
  expect(parseDuration("00:01:15,250")).toBe(75_250);
});

const fragment = fc.constantFrom(..."0159.,:-+_# eptdhmsµ", "ms", "t#", "pt", "and", "999", "infinity");

test("any text gives a number or its own clear error", slow, () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fragment, maxLength: 8 }),
    many(fragment, 300).map((parts) => parts.join("")),
  );
  const isClear = (text) => {
    const [error] = thrownBy(() => expect(parseDuration(text)).toBeGreaterThanOrEqual(-Infinity));
    if (!error) return;
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toContain(text.length > 256 ? "256" : `"${text}": `);
  };
  check(fc.property(text, isClear), 5000);
});

// Length is capped, so time is bounded unless a pattern backtracks exponentially, and then this would not end.
test("text made to cause backtracking is refused, and long text is not looked at", slow, () => {
  const refuses = (head, body) =>
    thrownBy(() => parseDuration(`${(head + body.repeat(255)).slice(0, 255)}!`))[0] instanceof RangeError;
  check(fc.property(fragment, fc.string({ unit: fragment, minLength: 1, maxLength: 3 }), refuses), 3000);
  expect(() => parseDuration("1".repeat(10_000_000))).toThrow(/^.{0,100}256.{0,100}$/);
});

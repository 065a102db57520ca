// These functions read numbers and units, which every form of a duration is made of.

/** Throws the error that says why the text is not a duration. */
export type Fail = (cause: string) => never;

export const MINUTE_MICROS = 6e7;
export const HOUR_MICROS = 36e8;

/** Returns the microseconds in the unit that `word` names, or 0 if it names no unit. */
export function unitMicros(word: string): number {
  if (/^(n|nano)s(ec(ond)?s?)?$/.test(word)) return 1e-3;
  if (/^(u|µ|μ|micro)s(ec(ond)?s?)?$/.test(word)) return 1;
  if (/^(m|milli)s(ec(ond)?s?)?$/.test(word)) return 1e3;
  if (/^s(ec(ond)?s?)?$/.test(word)) return 1e6;
  if (/^m(n|in(ute)?s?)?$/.test(word)) return MINUTE_MICROS;
  if (/^h((ou)?rs?)?$/.test(word)) return HOUR_MICROS;
  if (/^d(a?ys?)?$/.test(word)) return 864e8;
  return /^w((ee)?ks?)?$/.test(word) ? 6048e8 : 0;
}

/** Converts an amount of the unit that `word` names to whole microseconds. Months and years must be zero. */
export function amountMicros(amount: number, word: string, fail: Fail): number {
  if (/^(mo(n(th)?)?s?|mths?|y((ea)?rs?)?)$/.test(word))
    return amount && fail("months and years are ambiguous, since they have no fixed length");
  return Math.round(amount * (unitMicros(word) || fail(`unknown unit "${word}"`)));
}

/**
 * Reads a number such as `1.5`, `1,5` or `1e3`, or one with groups of three digits: `1,000.5`, `1.000,5`, `1 000`.
 */
export function readNumber(text: string, fail: Fail): number {
  const [digits, exponent = "0"] = text.split("e") as [string, string?];
  if (/^[1-9]\d?\d?,\d{3}$/.test(digits)) fail("the comma is ambiguous");
  const isPlain = /^(\d*[.,]?\d+|\d+\.)$/.test(digits);
  const groupMark = isPlain
    ? undefined
    : (/^[1-9]\d?\d?(\D)\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/.exec(digits) ||
        fail(`"${text}" is not a number`))[1];
  const ungrouped = groupMark ? digits.split(groupMark).join("") : digits;
  return Number(`${ungrouped.replace(",", ".")}e${exponent}`);
}

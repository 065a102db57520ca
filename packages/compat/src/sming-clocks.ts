import { checkCount, checkFinite, refuse } from "@tickwork/core/host";
import { checkChoice } from "./shared/checks";
import { unsigned, WRAP } from "./shared/integers";
import { type TimeUnit, UNIT_NANOS, UNITS } from "./shared/time-units";
import { Time } from "./sming-time";

/** A hardware counter. It is only described, never read. */
export interface ClockDescription {
  /** The name that `toString` shows. */
  name: string;
  /** Its ticks a second, a whole number. */
  frequency: number;
  /** The counter's width, 1 to 64. */
  bits: number;
}

/** Descriptions of the ESP8266's counters, at each prescaler and processor speed. */
export const ESP8266_CLOCKS = {
  timer1Div1: { name: "Timer1Clock", frequency: 80e6, bits: 23 },
  timer1Div16: { name: "Timer1Clock", frequency: 5e6, bits: 23 },
  timer1Div256: { name: "Timer1Clock", frequency: 312_500, bits: 23 },
  timer2Div16: { name: "Timer2Clock", frequency: 5e6, bits: 32 },
  timer2Div256: { name: "Timer2Clock", frequency: 312_500, bits: 32 },
  cpu80MHz: { name: "CpuCycleClock", frequency: 80e6, bits: 32 },
  cpu160MHz: { name: "CpuCycleClock", frequency: 160e6, bits: 32 },
} as const;

/** `5MHz`, `32KHz`, `312500Hz`: factors of 1000 are shed only when that is exact. */
export function frequencyToString(hertz: number): string {
  let value = checkCount("frequency", checkFinite("frequency", hertz, 0), 0);
  let power = 0;
  for (; value && value % 1000 === 0 && power < 3; power++) value /= 1000;
  return `${value}${["", "K", "M", "G"][power]}Hz`;
}

type Ratio = [numerator: bigint, denominator: bigint];

function allOnes(bits: number): bigint {
  return (1n << BigInt(bits)) - 1n;
}

function scaleHalfUp(value: bigint, numerator: bigint, denominator: bigint): bigint {
  return (value * numerator + denominator / 2n) / denominator;
}

function toUnsignedBigInt(name: string, value: number | bigint): bigint {
  if (typeof value === "bigint") return value < 0n ? BigInt.asUintN(64, value) : value;
  return BigInt(checkFinite(name, unsigned(name, value), 0));
}

/**
 * Sming's `NanoTime::Clock`: conversions between a counter's ticks and time, with a half rounded up. Its calls take
 * the unit last. New code can use the core's `CounterClock`.
 *
 * Results are exact at every size, where the original truncates to 32 bits or overflows. A number gives a number,
 * and a BigInt gives a BigInt, which stays exact past 2^53. Espruino has no BigInt, and so lacks this entry.
 */
export class SmingClock {
  /** @internal */ protected readonly _description: ClockDescription;
  /** @internal The unit to use when a call names none. */ protected _unit: TimeUnit | undefined;
  /** @internal Where results saturate. */ protected _limit: bigint | undefined;

  constructor(description: ClockDescription) {
    if (!description || typeof description !== "object") {
      refuse(TypeError, "clock", "an object with name, frequency and bits", description);
    }
    const { name, frequency, bits } = description;
    if (typeof name !== "string") refuse(TypeError, "name", "a string", name);
    checkCount("frequency", checkFinite("frequency", frequency, 1), 1);
    this._description = { name, frequency, bits: checkBits("bits", bits) };
  }

  /** Returns the counter's ticks a second. */
  frequency(): number {
    return this._description.frequency;
  }

  /** Returns the counter's largest value. */
  maxTicks(): number {
    return Number(allOnes(this._description.bits));
  }

  /** The time that the counter takes to wrap. */
  maxTime(unit?: TimeUnit): number {
    const [ticks, units] = this._ratio(unit);
    return Number(scaleHalfUp(allOnes(this._description.bits), units, ticks));
  }

  /** Returns the ticks in one unit, as a reduced fraction. */
  ticksPerUnit(unit?: TimeUnit): [numerator: number, denominator: number] {
    const [ticks, units] = this._ratio(unit);
    return [Number(ticks), Number(units)];
  }

  /** Converts a time to the nearest whole ticks. */
  timeToTicks(time: number, unit?: TimeUnit): number;
  /** Does the same for a BigInt. */
  timeToTicks(time: bigint, unit?: TimeUnit): bigint;
  timeToTicks(time: number | bigint, unit?: TimeUnit): number | bigint {
    const [ticks, units] = this._ratio(unit);
    return this._scale("time", time, ticks, units);
  }

  /** Converts ticks to the nearest whole units. */
  ticksToTime(ticks: number, unit?: TimeUnit): number;
  /** Does the same for a BigInt. */
  ticksToTime(ticks: bigint, unit?: TimeUnit): bigint;
  ticksToTime(count: number | bigint, unit?: TimeUnit): number | bigint {
    const [ticks, units] = this._ratio(unit);
    return this._scale("ticks", count, units, ticks);
  }

  /** Makes a {@link TimeSource} for this counter. */
  timeSource(unit: TimeUnit, typeBits?: number): TimeSource {
    return new TimeSource(this._description, unit, typeBits);
  }

  /** Makes a time that can give its ticks on this counter. */
  timeConst(time: number, unit?: TimeUnit): TimeConst {
    return new TimeConst(this, (unit ?? this._unit) as TimeUnit, time);
  }

  /** Makes a count of this counter's ticks that can give its time. */
  ticksConst(ticks: number): Ticks {
    return new Ticks(this, ticks);
  }

  /** Returns the name and the frequency, such as `Timer2Clock/5MHz`. */
  toString(): string {
    return `${this._description.name}/${frequencyToString(this.frequency())}`;
  }

  /** @internal */
  protected _ratio(unit: TimeUnit | undefined): Ratio {
    const nanos = UNIT_NANOS[checkChoice("unit", (unit ?? this._unit) as TimeUnit, UNITS)] as number;
    const numerator = BigInt(this.frequency()) * BigInt(nanos);
    const denominator = 1_000_000_000n;
    let [divisor, rest] = [numerator, denominator];
    while (rest) [divisor, rest] = [rest, divisor % rest];
    return [numerator / divisor, denominator / divisor];
  }

  private _scale(name: string, value: number | bigint, times: bigint, over: bigint): number | bigint {
    const exact = scaleHalfUp(toUnsignedBigInt(name, value), times, over);
    const result = this._limit !== undefined && exact > this._limit ? this._limit : exact;
    return typeof value === "bigint" ? result : Number(result);
  }
}

/**
 * A {@link SmingClock} with its unit fixed, so that its calls need none.
 *
 * @example
 * ```ts
 * import { ESP8266_CLOCKS, TimeSource } from "@tickwork/compat/sming-clocks";
 *
 * const source = new TimeSource(ESP8266_CLOCKS.timer2Div16, "seconds");
 * console.log(source.timeToTicks(859));
 * ```
 *
 * ```text output
 * 4295000000
 * ```
 */
export class TimeSource extends SmingClock {
  private readonly _typeMax: bigint;

  /** Results are exact at every size, unless `typeBits` names the C type's width: then they saturate there. */
  constructor(description: ClockDescription, unit: TimeUnit, typeBits?: number) {
    super(description);
    const [ticks, units] = this._ratio(unit);
    if (allOnes(this._description.bits) * units < 5n * ticks) {
      refuse(RangeError, "unit", `short enough for ${super.toString()} to span 5 of it`, unit);
    }
    this._unit = unit;
    this._limit = typeBits === undefined ? undefined : allOnes(checkBits("typeBits", typeBits));
    this._typeMax = this._limit ?? allOnes(this.maxTicks() < WRAP ? 32 : 64);
  }

  /** Returns its unit. */
  unit(): TimeUnit {
    return this._unit as TimeUnit;
  }

  /** Returns the time that the counter takes to wrap, in its unit. */
  maxClockTime(): number {
    return this.maxTime();
  }

  /** The largest time that the original converts without widening. It limits nothing here. */
  maxCalcTime(): number {
    const [ticks, units] = this._ratio(undefined);
    return Number((this._typeMax - units / 2n) / ticks);
  }

  /** The largest count of ticks that the original converts without widening. It limits nothing here. */
  maxCalcTicks(): number {
    const [ticks, units] = this._ratio(undefined);
    return Number((this._typeMax - ticks / 2n) / units);
  }

  /** Describes it, as in `Timer2Clock/5MHz/32-bit/seconds`. */
  override toString(): string {
    return `${super.toString()}/${this._description.bits}-bit/${this._unit}`;
  }
}

function checkBits(name: string, bits: number): number {
  return checkCount(name, bits, 1) > 64 ? refuse(RangeError, name, "at most 64", bits) : bits;
}

function checkSmingClock(clock: SmingClock): SmingClock {
  return clock instanceof SmingClock ? clock : refuse(TypeError, "clock", "a SmingClock", clock);
}

/** A Time that knows its clock. */
class TimeConst extends Time {
  private readonly _clock: SmingClock;

  /** @internal */
  constructor(clock: SmingClock, unit: TimeUnit, time: number) {
    super(unit, time);
    this._clock = clock;
  }

  /** Returns this time in its clock's ticks. */
  ticks(): number {
    return this._clock.timeToTicks(this.time, this.unit);
  }
}

export type { TimeConst };

/** A count of one clock's ticks. */
export class Ticks {
  /** The count. */
  readonly ticks: number;
  private readonly _clock: SmingClock;

  constructor(clock: SmingClock, ticks: number) {
    this._clock = checkSmingClock(clock);
    this.ticks = checkFinite("ticks", unsigned("ticks", ticks), 0);
  }

  /** Converts the count to the nearest whole `unit`. */
  as(unit: TimeUnit): Time {
    return new Time(unit, this._clock.ticksToTime(this.ticks, unit));
  }

  /** Returns the count, so that it is a number in arithmetic. */
  valueOf(): number {
    return this.ticks;
  }

  /** Returns the count as text. */
  toString(): string {
    return `${this.ticks}`;
  }
}

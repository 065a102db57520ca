// The one use of the interpreter's insides. No public call tells whose timeout an id is, or how long it has left.
declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;
declare const global: Record<string, { timers: HostTimeout[] } | undefined> | undefined;

/** The interpreter's record of a timeout. */
export interface HostTimeout {
  /** The ticks that it had left when the interpreter was last idle. No board's tick is over a microsecond. */
  time: number;
  /** Only on Tickwork's own: a clock's time at which it ends. An app and a widget may each have a copy of the clock. */
  at?: number | undefined;
  /** The `micros` of that clock. */
  by?: () => number;
}

/** The pending timeouts, by id. It is empty on a computer. */
export const hostTimeouts: (HostTimeout | undefined)[] =
  // Spelt out, the Web IDE's minifier would send this key as a name that the interpreter cannot read.
  (typeof global === "object" && global[String.fromCharCode(255)]?.timers) || [];

/** The time until a timeout ends. Two new ones give the length of a tick, and the time since the last idle. */
export function microsLeft(timeout: HostTimeout): number {
  const ticksOf = (ms: number): number => {
    const id = setTimeout(onProbe, ms);
    const ticks = (hostTimeouts[id] as HostTimeout).time;
    clearTimeout(id);
    return ticks;
  };
  const onProbe = (): void => {};
  const far = ticksOf(1e12);
  const sinceIdle = ticksOf(0);
  return ((timeout.time - sinceIdle) * 1e15) / (far - sinceIdle);
}

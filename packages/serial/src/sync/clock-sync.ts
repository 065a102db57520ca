import { formatDuration } from "@tickwork/core";
import { checkFinite, checkOptions, refuse } from "@tickwork/core/host";
import { BoardError } from "../board-error";
import { Corridor } from "./corridor";

/** One question to the board about its time, and the answer. All three times are in milliseconds. */
export interface RoundTrip {
  /** When the question was sent, on the host's clock. */
  sent: number;
  /** The time that the board gave. */
  boardTime: number;
  /** When the answer came, on the host's clock. */
  received: number;
}

/** How a board's clock relates to the host's. The errors are bounds, not standard deviations. */
export interface ClockEstimate {
  /** The board's time less the host's at the latest round trip, in milliseconds. */
  offset: number;
  /** The true offset is within this many milliseconds. */
  offsetError: number;
  /**
   * How much faster the board's clock runs than the host's, in parts per million. It is negative if that is slower.
   */
  driftPpm: number;
  /** The true drift is within this. It is about the shortest round trip divided by the time spent measuring. */
  driftErrorPpm: number;
  /** How many round trips the estimate rests on. */
  samples: number;
}

/** The options of {@link ClockSync}. */
export interface ClockSyncOptions {
  /** The steps of the two clocks added together, in milliseconds. 1 by default. */
  resolution?: number | undefined;
}

/**
 * Relates a board's clock to the host's, from round trips that you make. {@link syncClock} makes them for you.
 *
 * It assumes only that the board read its clock between `sent` and `received`, and that its drift is steady and
 * under 10%. So the bounds hold for any jitter of the link.
 *
 * @example
 * ```ts
 * import { ClockSync } from "@tickwork/serial";
 *
 * const sync = new ClockSync();
 * sync.add({ sent: 0, boardTime: 5002, received: 4 });
 * sync.add({ sent: 1000, boardTime: 6002, received: 1004 });
 * console.log(Math.round(sync.toHost(5502)));
 * ```
 *
 * ```text output
 * 502
 * ```
 */
export class ClockSync {
  private readonly resolution: number;
  private corridor = new Corridor();
  // The corridor plots host time less board time against board time, counted from the first round trip.
  private first: RoundTrip | undefined;
  private latest: RoundTrip | undefined;

  constructor(options?: ClockSyncOptions) {
    const { resolution = 1 } = checkOptions(options);
    this.resolution = checkFinite("resolution", resolution, 0);
  }

  /**
   * Takes round trips in order. One that no steady drift explains starts the estimate afresh. One that shows
   * the board's clock was reset or set throws, and changes nothing.
   */
  add({ sent, boardTime, received }: RoundTrip): ClockEstimate {
    checkFinite("sent", sent, this.latest?.sent ?? -Infinity);
    checkFinite("boardTime", boardTime, -Infinity);
    if (checkFinite("received", received, -Infinity) < sent)
      refuse(RangeError, "received", `no earlier than sent (${sent})`, received);
    const trip = { sent, boardTime, received };
    this.first ??= trip;
    if (!this.addTo(this.corridor, trip)) {
      this.checkNoJump(trip);
      this.corridor = new Corridor();
      this.addTo(this.corridor, trip);
    }
    this.latest = trip;
    return this.estimate();
  }

  /** Returns the offset and the drift as they are known now. It throws before the first round trip. */
  estimate(): ClockEstimate {
    const { corridor } = this;
    const { boardTime } = this.known(this.latest);
    const driftPpm = toPpm(corridor.bestSlope());
    return {
      offset: boardTime - this.toHost(boardTime),
      offsetError: this.errorAt(boardTime),
      driftPpm,
      driftErrorPpm: Math.max(toPpm(corridor.minSlope) - driftPpm, driftPpm - toPpm(corridor.maxSlope)),
      samples: corridor.count,
    };
  }

  /**
   * Converts a timestamp of the board's, past or future, to the host's clock. After `syncClock`, that is the scale
   * of `timers.now()`.
   */
  toHost(boardTime: number): number {
    const x = this.sinceFirst(boardTime);
    return this.known(this.first).sent + x + this.corridor.bestAt(x);
  }

  /** Returns how many milliseconds `toHost(boardTime)` may be off. */
  errorAt(boardTime: number): number {
    return this.corridor.errorAt(this.sinceFirst(boardTime));
  }

  private addTo(corridor: Corridor, { sent, boardTime, received }: RoundTrip): boolean {
    const x = this.sinceFirst(boardTime);
    const origin = this.known(this.first).sent;
    return corridor.add(x, sent - origin - x - this.resolution, received - origin - x + this.resolution);
  }

  private checkNoJump(trip: RoundTrip): void {
    const latest = this.known(this.latest);
    const pair = new Corridor();
    if (this.addTo(pair, latest) && this.addTo(pair, trip)) return;
    const jump = trip.boardTime - latest.boardTime - (trip.sent - latest.sent);
    const size = `${jump < 0 ? "back" : "ahead"} by ${formatDuration(Math.round(Math.abs(jump)))}`;
    throw new BoardError(
      "clock-jumped",
      `the board's clock jumped ${size}: it was reset, or its time was set`,
    );
  }

  private sinceFirst(boardTime: number): number {
    return checkFinite("boardTime", boardTime, -Infinity) - this.known(this.first).boardTime;
  }

  private known(trip: RoundTrip | undefined): RoundTrip {
    if (!trip) throw new Error("there is no estimate before the first round trip");
    return trip;
  }
}

function toPpm(slope: number): number {
  return (1 / (1 + slope) - 1) * 1e6;
}

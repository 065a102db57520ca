import { Signal } from "./signal";

/**
 * Detects the update at which an input changes. It is a PLC's R_TRIG and F_TRIG.
 *
 * It needs no clock, and its output is its input. It does not debounce: an {@link OnOffDelay} does, and has `rose`
 * and `fell` of its own.
 *
 *     input    __####__
 *     rose     __#_____
 *     fell     ______#_
 *
 * @example
 * ```ts
 * import { Edge } from "@tickwork/core";
 *
 * const beam = new Edge();
 * for (const blocked of [0, 1, 1, 0]) {
 *   beam.update(blocked);
 *   if (beam.rose) console.log("a parcel");
 * }
 * ```
 *
 * ```text output
 * a parcel
 * ```
 */
export class Edge extends Signal {
  private readonly _initial: boolean;

  /** @param initial Pass true for an input that rests high, so that the first update is not an edge. */
  constructor(initial: unknown = false) {
    super();
    this._initial = !!initial;
    this.reset();
  }

  /** Returns the input as a boolean. Read `rose` and `fell` afterwards. */
  update(input: unknown): boolean {
    return this._emit(!!input);
  }

  /** Goes back to the level that it was made with, with no `rose` or `fell`. */
  reset(): void {
    this._restart(this._initial);
  }

  /** @internal */
  _step(input: boolean): boolean {
    return this._emit(input);
  }

  /** @internal */
  _changesAt(): number {
    return Infinity;
  }
}

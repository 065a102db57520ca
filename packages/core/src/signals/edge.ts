import { Signal } from "./signal";

/**
 * R_TRIG and F_TRIG: the moment that an input changes.
 *
 *     input  __####__
 *     rose   __#_____
 *     fell   ______#_
 */
export class Edge extends Signal {
  private readonly _initial: boolean;

  constructor(initial: unknown = false) {
    super();
    this._initial = !!initial;
    this.reset();
  }

  /** Returns the input as a boolean. Read `rose` and `fell` afterwards. */
  update(input: unknown): boolean {
    return this._emit(!!input);
  }

  /** Back to the level that it was made with. */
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

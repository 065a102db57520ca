import type { Entry, Horizon } from "../queue";

/** An entry's place is its batch's id and, in the low bits, its index there. */
export const enum Slot {
  Bits = 8,
  /** The size of a full batch, which is still in the cache after it has been sorted. */
  Count = 256,
  Mask = 255,
}

/** A group of entries. In the heap of batches, its own key is no later than that of any of them. */
export class Batch<E extends Entry> implements Entry {
  _deadline = Infinity;
  _order = -1;
  _place = 0;
  /** Filled up to `_end`. A removed entry leaves a hole, and `_size` counts the others. */
  _entries: (E | undefined)[];
  _end = 0;
  _size = 0;
  /** Where reading has got to, once the batch is sorted. Until then -1. */
  _cursor = -1;
  _lane = 0;
  readonly _id: number;

  constructor(id: number, capacity: number) {
    this._id = id;
    this._entries = new Array(capacity);
  }

  _isSorted(): boolean {
    return this._cursor >= 0;
  }

  _append(entry: E): void {
    entry._place = (this._id << Slot.Bits) | this._end;
    this._entries[this._end++] = entry;
    this._size++;
  }

  _drop(entry: E): void {
    this._entries[entry._place & Slot.Mask] = undefined;
    this._size--;
  }

  /** The earliest entry of a batch that is sorted and not empty. */
  _head(): E {
    for (; ; this._cursor++) {
      const entry = this._entries[this._cursor];
      if (entry !== undefined) return entry;
    }
  }

  _visit(horizon: Horizon, visitor: (entry: E) => void): void {
    for (let index = Math.max(this._cursor, 0); index < this._end; index++) {
      const entry = this._entries[index];
      if (entry === undefined) continue;
      if ((this._isSorted() ? entry : this)._deadline > horizon._until) return;
      visitor(entry);
    }
  }

  /** Moves the entries to an array with no holes: those at the indexes in `order`, or else all, as they are. */
  _refill(order?: Int32Array): void {
    const old = this._entries;
    const count = order ? this._size : this._end;
    this._entries = new Array(this._size);
    this._end = this._size = 0;
    this._cursor = Math.min(this._cursor, 0);
    for (let next = 0; next < count; next++) {
      const index = order ? (order[next] as number) : next;
      const entry = old[index];
      if (entry === undefined) continue;
      this._append(entry);
      // A dead array in the old generation would keep young entries alive.
      old[index] = undefined;
    }
  }

  /** Makes an empty batch as good as new. */
  _reset(): void {
    this._deadline = Infinity;
    this._order = this._cursor = -1;
    this._end = 0;
  }
}

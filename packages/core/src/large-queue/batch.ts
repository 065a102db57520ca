import { Place, type QueueEntry } from "./place";

/** Entries that wait together, behind one key that is never after any of theirs. */
export class Batch<E extends QueueEntry<E>> {
  _deadline = Infinity;
  _order = -1;
  /** Filled up to `_end`. A removed entry leaves a hole, and `_size` counts the others. */
  _entries: (E | undefined)[];
  _end = 0;
  _size = 0;
  /** Where reading has got to, once the batch is sorted. Until then -1. */
  _cursor = -1;
  /** Its number in the heap of batches. */
  _id = 0;
  _lane = 0;

  constructor(capacity: number) {
    this._entries = new Array(capacity);
  }

  _append(entry: E): void {
    // It has no use for its links here, so one of them says where it is.
    entry._previous = this as unknown as E;
    entry._flags = (entry._flags & Place.BelowSlot) | Place.InBatch | (this._end << Place.SlotShift);
    this._entries[this._end++] = entry;
    this._size++;
  }

  _drop(entry: E): void {
    this._entries[entry._flags >> Place.SlotShift] = undefined;
    this._size--;
    entry._flags &= Place.Lasting;
    entry._previous = undefined;
  }

  /** The earliest entry of a batch that is sorted and not empty. */
  _head(): E {
    for (; ; this._cursor++) {
      const entry = this._entries[this._cursor];
      if (entry !== undefined) return entry;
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
}

import type { Entry } from "../queue";
import { type Batch, Slot } from "./batch";

/** Sorts batches in about linear time. It works on a copy of their deadlines, which stays in the cache. */
export class Sorter {
  private readonly _keys = new Float64Array(Slot.Count);
  private readonly _starts = new Int32Array(Slot.Count + 1);
  private readonly _indexes = new Int32Array(Slot.Count);
  private _least = Infinity;
  private _most = -Infinity;

  /** Reads a batch, and returns whether it is in order. If not, `_sort` makes it so. */
  _survey(batch: Batch<Entry>): boolean {
    const { _entries: entries, _end: end } = batch;
    const keys = this._keys;
    let least = Infinity;
    let most = -Infinity;
    let lastOrder = -1;
    let isInOrder = true;
    for (let index = 0; index < end; index++) {
      const entry = entries[index];
      if (entry === undefined) continue;
      const key = entry._deadline;
      if (key < most || (key === most && entry._order < lastOrder)) isInOrder = false;
      least = Math.min(least, key);
      most = Math.max(most, key);
      lastOrder = entry._order;
      keys[index] = key;
    }
    this._least = least;
    this._most = most;
    return isInOrder;
  }

  /** The time from the earliest deadline to the latest, in the batch that was surveyed last. */
  _span(): number {
    return this._most - this._least;
  }

  _sort(batch: Batch<Entry>): void {
    this._sortRoughly(batch);
    this._sortExactly(batch);
    batch._refill(this._indexes);
  }

  /** A counting sort, into as many equal spans of time as there are entries. */
  private _sortRoughly({ _entries: entries, _end: end, _size: size }: Batch<Entry>): void {
    const { _keys: keys, _starts: starts, _indexes: indexes, _least: least } = this;
    // With equal or infinite keys the product below is NaN, and all share the first span.
    const scale = (size - 1) / this._span();
    starts.fill(0, 0, size + 1);
    for (let index = 0; index < end; index++) {
      if (entries[index] !== undefined)
        (starts[((((keys[index] as number) - least) * scale) | 0) + 1] as number)++;
    }
    for (let span = 1; span < size; span++) (starts[span] as number) += starts[span - 1] as number;
    for (let index = 0; index < end; index++) {
      if (entries[index] !== undefined)
        indexes[(starts[(((keys[index] as number) - least) * scale) | 0] as number)++] = index;
    }
  }

  /** An insertion sort, which has little left to move. */
  private _sortExactly({ _entries: entries, _size: size }: Batch<Entry>): void {
    const { _keys: keys, _indexes: indexes } = this;
    for (let next = 1; next < size; next++) {
      const index = indexes[next] as number;
      const key = keys[index] as number;
      let to = next;
      for (; to > 0; to--) {
        const other = indexes[to - 1] as number;
        const otherKey = keys[other] as number;
        if (otherKey < key) break;
        if (otherKey === key && (entries[other] as Entry)._order < (entries[index] as Entry)._order) break;
        indexes[to] = other;
      }
      indexes[to] = index;
    }
  }
}

import { Heap } from "../heap";
import { type Horizon, isBefore, type Queue, type WaitingEntry } from "../queue";
import { Batch, Slot } from "./batch";
import { Lane, laneOfDeadline, laneOfWait, scaleOfSpan } from "./lanes";
import type { Sorter } from "./sorter";

// These are an enum because the build folds its values into the code.
const enum Tuning {
  /** Up to this many entries are kept in a plain heap, and not in batches. */
  MostLoose = 16,
  /** With more sorted batches than this, merging them misses the cache for every entry, so batches are scattered. */
  MostSorted = 128,
  /** A smaller batch is sorted all the same. */
  LeastScattered = 64,
  /** With more batches than this, each lane covers a narrower range of waits. */
  Crowd = 200,
  /** The size of a lane's first batch. */
  FirstBatch = 8,
  /** A batch is compacted when only one of this many places still holds an entry. */
  Sparse = 32,
}

/**
 * A queue that puts off sorting, because a large heap misses the cache at every step and most timers are
 * cancelled before their turn. A lane is a range of waits. A new entry is appended to its lane's latest batch,
 * where delaying or removing it touches no other entry. A batch is sorted only when it falls due, and takes no
 * more entries then. A heap of batches merges them.
 *
 * A few entries stay loose in a plain heap, which makes no garbage. Their places are below 256, so no batch
 * has the id 0. Where an entry waits affects speed, never order.
 */
export class BatchQueue<E extends WaitingEntry> implements Queue<E> {
  private readonly _loose = new Heap<E>();
  /** Every batch that has an entry. */
  private readonly _merge = new Heap<Batch<E>>();
  private readonly _batchById: (Batch<E> | undefined)[] = [undefined];
  private readonly _freeIds: number[] = [];
  /** The batch that each lane is filling. */
  private readonly _lanes: (Batch<E> | undefined)[] = [];
  /** An empty batch, so that a timer that is alone in its lane does not need a new one each time. */
  private _spare: Batch<E> | undefined = undefined;
  private _sortedCount = 0;
  private _isCrowd = false;
  private readonly _sorter: Sorter;

  constructor(sorter: Sorter) {
    this._sorter = sorter;
  }

  _insert(entry: E): void {
    if (this._loose._entries.length < Tuning.MostLoose) this._loose._insert(entry);
    else this._join(laneOfWait(entry._wait, this._isCrowd), entry);
  }

  _remove(entry: E): void {
    const batch = this._batchById[entry._place >> Slot.Bits];
    if (batch === undefined) this._loose._remove(entry);
    else this._leave(batch, entry);
  }

  _move(entry: E): void {
    const batch = this._batchById[entry._place >> Slot.Bits];
    if (batch === undefined) this._loose._move(entry);
    else if (batch._isSorted() || entry._deadline < batch._deadline) {
      this._leave(batch, entry);
      this._insert(entry);
    }
  }

  _first(until: number): E | undefined {
    for (;;) {
      const batch = this._merge._top();
      const loose = this._loose._top();
      if (batch === undefined || (loose !== undefined && isBefore(loose, batch)))
        return this._loose._first(until);
      if (!batch._isSorted()) {
        if (batch._deadline > until) return undefined;
        this._open(batch);
        continue;
      }
      const head = batch._head();
      if (head._order === batch._order) return head._deadline <= until ? head : undefined;
      batch._deadline = head._deadline;
      batch._order = head._order;
      this._merge._move(batch);
    }
  }

  _earliest(): number {
    return Math.min(this._loose._earliest(), this._merge._earliest());
  }

  _visit(horizon: Horizon, visitor: (entry: E) => void): void {
    this._loose._visit(horizon, visitor);
    this._merge._visit(horizon, (batch: Batch<E>): void => batch._visit(horizon, visitor));
  }

  private _join(lane: number, entry: E): void {
    let batch = this._lanes[lane];
    if (batch === undefined || batch._end === batch._entries.length) batch = this._renew(lane);
    batch._append(entry);
    if (entry._deadline < batch._deadline) {
      batch._deadline = entry._deadline;
      this._merge._move(batch);
    }
  }

  private _leave(batch: Batch<E>, entry: E): void {
    batch._drop(entry);
    if (batch._size * Tuning.Sparse >= batch._end) return;
    if (batch._size > 0) batch._refill();
    else this._retire(batch);
  }

  /** Makes a batch that has fallen due ready to read, or else shares its entries out among others. */
  private _open(batch: Batch<E>): void {
    const sorter = this._sorter;
    this._close(batch);
    this._sortedCount++;
    batch._cursor = 0;
    if (sorter._survey(batch)) return;
    const isWorthScattering = this._sortedCount > Tuning.MostSorted && batch._size >= Tuning.LeastScattered;
    // A batch that scattering made is not scattered again, or this might never end.
    if (isWorthScattering && batch._lane < Lane.FirstSlot) this._scatter(batch, scaleOfSpan(sorter._span()));
    else sorter._sort(batch);
  }

  /** Restarts leave a batch with deadlines far apart. This regroups its entries by deadline, as a timing wheel does. */
  private _scatter(batch: Batch<E>, scale: number): void {
    for (const entry of batch._entries) {
      if (entry === undefined) continue;
      batch._drop(entry);
      this._join(laneOfDeadline(entry._deadline, scale), entry);
    }
    this._retire(batch);
  }

  /** Gives a lane a new batch to fill. */
  private _renew(lane: number): Batch<E> {
    const lanes = this._lanes;
    // V8 would store an array with a gap as a slow dictionary.
    while (lanes.length <= lane) lanes.push(undefined);
    // A batch never grows, which would make garbage. Each new batch of a lane is larger than the last instead.
    const capacity = Math.min(Math.max(Tuning.FirstBatch, (lanes[lane]?._size ?? 0) * 4), Slot.Count);
    if (capacity === Slot.Count && this._merge._entries.length > Tuning.Crowd) this._isCrowd = true;
    const batch = (capacity === Tuning.FirstBatch && this._spare) || this._create(capacity);
    if (batch === this._spare) this._spare = undefined;
    batch._lane = lane;
    lanes[lane] = batch;
    this._merge._insert(batch);
    return batch;
  }

  private _create(capacity: number): Batch<E> {
    const batch = new Batch<E>(this._freeIds.pop() ?? this._batchById.length, capacity);
    this._batchById[batch._id] = batch;
    return batch;
  }

  private _retire(batch: Batch<E>): void {
    this._close(batch);
    this._merge._remove(batch);
    if (batch._isSorted()) this._sortedCount--;
    if (this._spare === undefined && batch._entries.length === Tuning.FirstBatch) {
      batch._reset();
      this._spare = batch;
    } else {
      this._batchById[batch._id] = undefined;
      this._freeIds.push(batch._id);
    }
  }

  private _close(batch: Batch<E>): void {
    if (this._lanes[batch._lane] === batch) this._lanes[batch._lane] = undefined;
  }
}

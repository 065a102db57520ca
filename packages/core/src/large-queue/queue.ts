import { Flag } from "../scheduler/flag";
import { Heap, isBefore } from "../scheduler/heap";
import { Batch } from "./batch";
import { BatchHeap } from "./batch-heap";
import { Lane, laneOfDeadline, laneOfPeriod, scaleOfSpan } from "./lanes";
import { Place, type QueueEntry } from "./place";
import type { Sorter } from "./sorter";

// An enum, because the build folds its values into the code.
const enum Tuning {
  /** This many are quick enough in a plain heap. */
  MostLoose = 48,
  /** A merge of more batches than this misses the cache for every entry. */
  MostSorted = 128,
  LeastScattered = 64,
  /** With more batches than this, lanes become narrow. */
  Crowd = 200,
  FirstBatch = 8,
  /** A batch with this many holes for each entry gives their memory back. */
  Sparse = 32,
}

/**
 * A queue that puts off sorting, because a large heap misses the cache at every step and most timers are
 * cancelled before their turn. A new entry is appended to the latest batch of its period's lane, where
 * delaying or removing it touches no other entry. A batch is sorted only when it falls due, and takes no
 * more entries then. A heap of batches merges them.
 *
 * A few entries stay loose in the plain heap, which makes no garbage. Where an entry waits affects speed,
 * never order.
 */
export class Queue<E extends QueueEntry<E>> extends Heap<E> {
  readonly _merge = new BatchHeap<E>();
  private _looseCount = 0;
  private _sortedCount = 0;
  private _isCrowd = false;
  /** The batch that each lane is filling. */
  private readonly _lanes: (Batch<E> | undefined)[] = [];
  /** An empty batch, so that a lone timer does not need a new one each time. */
  private _spare: Batch<E> | undefined = undefined;
  private readonly _sorter: Sorter<E>;

  constructor(sorter: Sorter<E>) {
    super();
    this._sorter = sorter;
  }

  override _first(until = Infinity): E | undefined {
    for (;;) {
      const batch = this._merge._top;
      if (batch === undefined || this._hasLooseBefore(batch)) return this._root;
      if (batch._cursor < 0) {
        if (batch._deadline > until) return batch as unknown as E;
        this._open(batch);
        continue;
      }
      const head = batch._head();
      if (head._order === batch._order) return head;
      batch._deadline = head._deadline;
      batch._order = head._order;
      this._merge._lower(batch);
    }
  }

  override _insert(entry: E): void {
    const flags = entry._flags;
    if (flags & Place.InBatch) return;
    // A task's period says nothing of its next wait.
    if (flags & Flag.Task || (!(flags & Place.Packed) && this._looseCount < Tuning.MostLoose)) {
      this._looseCount++;
      super._insert(entry);
      return;
    }
    const batch = this._join(entry);
    if (entry._deadline < batch._deadline) this._bringForward(batch, entry);
  }

  override _remove(entry: E, isComingBack?: boolean): void {
    if (!(entry._flags & Place.InBatch)) {
      this._looseCount--;
      super._remove(entry);
      return;
    }
    const batch = entry._previous as unknown as Batch<E>;
    if (!isComingBack || entry._flags & Place.Sorted || entry._deadline < batch._deadline) this._leave(entry);
  }

  _hasLooseBefore(batch: Batch<E>): boolean {
    return this._root !== undefined && isBefore(this._root, batch);
  }

  /** Appends the entry to a batch. If it is due before that, `_bringForward` must follow. */
  _join(entry: E): Batch<E> {
    return this._joinLane(laneOfPeriod(entry._period, this._isCrowd), entry);
  }

  _bringForward(batch: Batch<E>, entry: E): void {
    batch._deadline = entry._deadline;
    this._merge._raise(batch);
  }

  _leave(entry: E): void {
    const batch = entry._previous as unknown as Batch<E>;
    batch._drop(entry);
    if (batch._size * Tuning.Sparse < batch._end) this._tidy(batch);
  }

  private _joinLane(lane: number, entry: E): Batch<E> {
    let batch = this._lanes[lane];
    if (batch === undefined || batch._end === batch._entries.length) batch = this._renew(lane);
    batch._append(entry);
    return batch;
  }

  /** Makes a batch that has fallen due ready to read, or else shares its entries out among others. */
  private _open(batch: Batch<E>): void {
    const sorter = this._sorter;
    this._close(batch);
    this._sortedCount++;
    if (sorter._survey(batch)) return;
    const isWorthScattering = this._sortedCount > Tuning.MostSorted && batch._size >= Tuning.LeastScattered;
    // A slot is not scattered again, so that this ends.
    if (isWorthScattering && batch._lane < Lane.FirstSlot) this._scatter(batch, scaleOfSpan(sorter._span()));
    else sorter._sort(batch);
  }

  /** Restarts spread a batch over time. Slots of a wheel gather the entries that are due together. */
  private _scatter(batch: Batch<E>, scale: number): void {
    for (const entry of batch._entries) {
      if (entry === undefined) continue;
      batch._drop(entry);
      const slot = this._joinLane(laneOfDeadline(entry._deadline, scale), entry);
      if (entry._deadline < slot._deadline) this._bringForward(slot, entry);
    }
    this._tidy(batch);
  }

  private _renew(lane: number): Batch<E> {
    const lanes = this._lanes;
    // A gap would make it a dictionary.
    while (lanes.length <= lane) lanes.push(undefined);
    const last = lanes[lane];
    // Each is larger than the last, because growing an array makes garbage.
    const capacity = Math.min(Math.max(Tuning.FirstBatch, (last?._size ?? 0) * 4), Place.Slots);
    const batch = (capacity === Tuning.FirstBatch && this._spare) || new Batch<E>(capacity);
    if (batch === this._spare) this._spare = undefined;
    if (capacity === Place.Slots && this._merge._count() > Tuning.Crowd) this._isCrowd = true;
    batch._lane = lane;
    lanes[lane] = batch;
    this._merge._add(batch);
    return batch;
  }

  private _tidy(batch: Batch<E>): void {
    if (batch._size > 0) {
      batch._refill();
      return;
    }
    this._close(batch);
    this._merge._delete(batch);
    if (batch._cursor >= 0) this._sortedCount--;
    if (batch._entries.length !== Tuning.FirstBatch) return;
    batch._deadline = Infinity;
    batch._order = batch._cursor = -1;
    batch._end = 0;
    this._spare = batch;
  }

  private _close(batch: Batch<E>): void {
    if (this._lanes[batch._lane] === batch) this._lanes[batch._lane] = undefined;
  }
}

import type { Batch } from "./batch";
import type { QueueEntry } from "./place";

/** A binary heap of batches. It is an array, which merges them quicker than links do. */
export class BatchHeap<E extends QueueEntry<E>> {
  readonly _batches: Batch<E>[] = [];

  _add(batch: Batch<E>): void {
    batch._rank = this._batches.push(batch) - 1;
    this._raise(batch);
  }

  _delete(batch: Batch<E>): void {
    const last = this._batches.pop() as Batch<E>;
    if (last === batch) return;
    last._rank = batch._rank;
    this._lower(last);
    this._raise(last);
  }

  /** For a batch whose key has become earlier. */
  _raise(batch: Batch<E>): void {
    const batches = this._batches;
    let rank = batch._rank;
    while (rank > 0) {
      const parent = batches[(rank - 1) >> 1] as Batch<E>;
      if (!comesFirst(batch, parent)) break;
      batches[rank] = parent;
      parent._rank = rank;
      rank = (rank - 1) >> 1;
    }
    batches[rank] = batch;
    batch._rank = rank;
  }

  /** For a batch whose key has become later. */
  _lower(batch: Batch<E>): void {
    const batches = this._batches;
    const count = batches.length;
    let rank = batch._rank;
    for (let next = 2 * rank + 1; next < count; next = 2 * rank + 1) {
      if (next + 1 < count && comesFirst(batches[next + 1] as Batch<E>, batches[next] as Batch<E>)) next++;
      const child = batches[next] as Batch<E>;
      if (!comesFirst(child, batch)) break;
      batches[rank] = child;
      child._rank = rank;
      rank = next;
    }
    batches[rank] = batch;
    batch._rank = rank;
  }
}

// Not the heap's isBefore: V8 compiles a function best when it meets one kind of object.
function comesFirst<E extends QueueEntry<E>>(a: Batch<E>, b: Batch<E>): boolean {
  return a._deadline === b._deadline ? a._order < b._order : a._deadline < b._deadline;
}

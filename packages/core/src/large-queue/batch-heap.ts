import type { Batch } from "./batch";
import type { QueueEntry } from "./place";

/**
 * A binary heap of batches. It moves only numbers, a copy of each batch's deadline and its id, because
 * thousands of batches are spread over too much memory to visit a dozen of them for each timer.
 */
export class BatchHeap<E extends QueueEntry<E>> {
  /** The batch with the earliest key. */
  _top: Batch<E> | undefined = undefined;
  // By place in the heap.
  private readonly _deadlines: number[] = [];
  private readonly _ids: number[] = [];
  // By id, which is a batch's index here.
  private readonly _batches: Batch<E>[] = [];
  private readonly _places: number[] = [];

  _count(): number {
    return this._ids.length;
  }

  _add(batch: Batch<E>): void {
    batch._id = this._batches.push(batch) - 1;
    this._places.push(batch._id);
    this._ids.push(batch._id);
    this._deadlines.push(batch._deadline);
    this._raise(batch);
  }

  _delete({ _id: id }: Batch<E>): void {
    const { _batches: batches, _places: places, _ids: ids } = this;
    // The last in the heap takes its place.
    const heir = batches[ids.pop() as number] as Batch<E>;
    this._deadlines.pop();
    if (heir._id !== id) {
      places[heir._id] = places[id] as number;
      this._lower(heir);
      this._raise(heir);
    }
    // The one with the last id takes its id.
    const last = batches.pop() as Batch<E>;
    const lastPlace = places.pop() as number;
    if (last._id !== id) {
      last._id = ids[lastPlace] = id;
      batches[id] = last;
      places[id] = lastPlace;
    }
    if (batches.length === 0) this._top = undefined;
  }

  /** For a batch whose key has become earlier. */
  _raise(batch: Batch<E>): void {
    const { _deadlines: deadlines, _ids: ids, _places: places } = this;
    const deadline = batch._deadline;
    let place = places[batch._id] as number;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      const above = deadlines[parent] as number;
      if (above < deadline || (above === deadline && this._orderAt(parent) <= batch._order)) break;
      deadlines[place] = above;
      ids[place] = ids[parent] as number;
      places[ids[place] as number] = place;
      place = parent;
    }
    this._settle(batch, place);
  }

  /** For a batch whose key has become later. */
  _lower(batch: Batch<E>): void {
    const { _deadlines: deadlines, _ids: ids, _places: places } = this;
    const deadline = batch._deadline;
    const count = ids.length;
    let place = places[batch._id] as number;
    for (let child = 2 * place + 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count) {
        const left = deadlines[child] as number;
        const right = deadlines[child + 1] as number;
        // Adding the comparison spares a branch that cannot be predicted.
        child +=
          right === left ? Number(this._orderAt(child + 1) < this._orderAt(child)) : Number(right < left);
      }
      const below = deadlines[child] as number;
      if (deadline < below || (deadline === below && batch._order <= this._orderAt(child))) break;
      deadlines[place] = below;
      ids[place] = ids[child] as number;
      places[ids[place] as number] = place;
      place = child;
    }
    this._settle(batch, place);
  }

  private _settle(batch: Batch<E>, place: number): void {
    this._deadlines[place] = batch._deadline;
    this._ids[place] = batch._id;
    this._places[batch._id] = place;
    this._top = this._batches[this._ids[0] as number];
  }

  private _orderAt(place: number): number {
    return (this._batches[this._ids[place] as number] as Batch<E>)._order;
  }
}

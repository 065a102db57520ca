import { Bucket } from "./bucket";
import { DeadlineHeap } from "./deadline-heap";
import { type Dispatched, Entry } from "./entry";

const STRETCH_MS = 16;
/** Over a century. It keeps Infinity out of the sums. */
const LATEST_MS = 2 ** 42;

/** The deadline of one of a crowd. */
export function deadlineIn(bucket: Bucket<Dispatched>, member: Dispatched): number {
  return bucket.stretch * STRETCH_MS + member.offsetNanos / 1e6;
}

/**
 * The timers that are not yet due. A timer has an entry in the heap, or else is one of a crowd in a bucket.
 * A bucket stands in the heap for its earliest member, and its members get their entries when that is due.
 */
export class Waiting {
  readonly #heap = new DeadlineHeap<Entry | Bucket<Dispatched>>();
  readonly #buckets = new Map<number, Bucket<Dispatched>>();

  /** No timer is due sooner than this. */
  get earliest(): number {
    return this.#heap.earliest;
  }

  /** Gives a timer an entry. */
  add(timer: Dispatched, deadline: number): Entry {
    const entry = new Entry(timer, deadline);
    timer.place = entry;
    this.#heap.set(entry, deadline);
    return entry;
  }

  /** Puts a timer in a bucket, which allocates nothing for it. */
  addToCrowd(timer: Dispatched, now: number, ms: number): void {
    const deadline = Math.min(now + ms, LATEST_MS);
    const stretch = Math.floor(deadline / STRETCH_MS);
    timer.offsetNanos = Math.ceil((deadline - stretch * STRETCH_MS) * 1e6) | 0;
    let bucket = this.#buckets.get(stretch);
    if (!bucket) {
      bucket = new Bucket(stretch);
      this.#buckets.set(stretch, bucket);
    }
    if (timer.offsetNanos < bucket.leastOffset) this.#heap.set(bucket, deadlineIn(bucket, timer));
    bucket.add(timer);
    timer.place = bucket;
  }

  /** Takes a timer out of its place, which it must have. */
  delete(timer: Dispatched): void {
    const place = timer.place as Entry | Bucket<Dispatched>;
    timer.place = undefined;
    if (place instanceof Bucket) {
      place.delete(timer);
      if (!place.isEmpty) return;
      this.#buckets.delete(place.stretch);
    }
    this.#heap.delete(place);
  }

  /** Takes out the earliest entry, if it is due. It stays the timer's place. */
  takeDue(now: number): Entry | undefined {
    while (this.#heap.earliest <= now) {
      const first = this.#heap.shift();
      if (first instanceof Entry) return first;
      this.#buckets.delete(first.stretch);
      first.pour((timer: Dispatched): void => void this.add(timer, deadlineIn(first, timer)));
    }
    return undefined;
  }
}

import type { HeapItem } from "./deadline-heap";

/** What a bucket keeps on each of its members. */
export interface Member<Self> {
  previous: Self | undefined;
  next: Self | undefined;
  /** Its deadline, from the start of the bucket's stretch. A small whole number takes no memory of its own. */
  offsetNanos: number;
}

/** Timers whose deadlines fall in one stretch of time, unsorted, since most are cleared before they are due. */
export class Bucket<Item extends Member<Item>> implements HeapItem {
  slot = -1;
  order = 0;
  /** No member has a lower offset. */
  leastOffset = Infinity;
  /** The number of its stretch. */
  readonly stretch: number;
  #first: Item | undefined;
  #last: Item | undefined;

  constructor(stretch: number) {
    this.stretch = stretch;
  }

  /** Whether it has no member. */
  get isEmpty(): boolean {
    return !this.#first;
  }

  /** Adds an item that is in no bucket. */
  add(item: Item): void {
    item.previous = this.#last;
    if (this.#last) this.#last.next = item;
    else this.#first = item;
    this.#last = item;
    this.leastOffset = Math.min(this.leastOffset, item.offsetNanos);
  }

  /** Takes a member out. */
  delete(item: Item): void {
    const { previous, next } = item;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    item.previous = undefined;
    item.next = undefined;
  }

  /** Takes every member out, in the order in which they were added. */
  pour(take: (item: Item) => void): void {
    for (let item = this.#first; item; item = this.#first) {
      this.delete(item);
      take(item);
    }
  }
}

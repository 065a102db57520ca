/** What the heap keeps on each of its items. */
export interface HeapItem {
  /** Its place in the heap, or -1. */
  slot: number;
  /** Of two items with one deadline, the one that was added first has the lower number, and comes first. */
  order: number;
}

/** A binary heap of deadlines. They have an array of their own, so that comparing two reads no item. */
export class DeadlineHeap<Item extends HeapItem> {
  /** The earliest deadline, or Infinity. */
  earliest = Infinity;
  readonly #items: Item[] = [];
  readonly #deadlines: number[] = [];
  #added = 0;

  /** Adds an item, or moves one that is here already. */
  set(item: Item, deadline: number): void {
    item.order = this.#added++;
    this.#settle(item, deadline, item.slot < 0 ? this.#items.length : item.slot);
  }

  /** Takes an item out, if it is here. */
  delete(item: Item): void {
    const { slot } = item;
    if (slot < 0) return;
    item.slot = -1;
    const last = this.#items.pop() as Item;
    const deadline = this.#deadlines.pop() as number;
    if (last !== item) this.#settle(last, deadline, slot);
    else if (slot === 0) this.earliest = Infinity;
  }

  /** Takes out the item with the earliest deadline. There must be one. */
  shift(): Item {
    const first = this.#items[0] as Item;
    this.delete(first);
    return first;
  }

  /** Moves a gap at `slot` up or down to where the item belongs, and fills it. */
  #settle(item: Item, deadline: number, slot: number): void {
    const items = this.#items;
    const deadlines = this.#deadlines;
    let gap = slot;
    while (gap > 0 && !this.#precedes((gap - 1) >> 1, item, deadline)) gap = this.#move((gap - 1) >> 1, gap);
    for (let child = 2 * gap + 1; child < items.length; child = 2 * gap + 1) {
      const right = child + 1;
      if (right < items.length && this.#precedes(right, items[child] as Item, deadlines[child] as number))
        child = right;
      if (!this.#precedes(child, item, deadline)) break;
      gap = this.#move(child, gap);
    }
    items[gap] = item;
    deadlines[gap] = deadline;
    item.slot = gap;
    this.earliest = deadlines[0] as number;
  }

  #precedes(slot: number, item: Item, deadline: number): boolean {
    const own = this.#deadlines[slot] as number;
    return own < deadline || (own === deadline && (this.#items[slot] as Item).order < item.order);
  }

  #move(from: number, to: number): number {
    const item = this.#items[from] as Item;
    this.#items[to] = item;
    this.#deadlines[to] = this.#deadlines[from] as number;
    item.slot = to;
    return from;
  }
}

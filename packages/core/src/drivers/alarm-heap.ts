/** What an AlarmHeap holds. A new one has a `slot` of -1. */
export interface AlarmEntry {
  /** Its deadline. Only the heap writes it while the entry is in there. */
  at: number;
  /** Breaks ties: the one that was placed first goes first. */
  order: number;
  /** Its index in the heap, or -1. */
  slot: number;
}

function isBefore(a: AlarmEntry, b: AlarmEntry): boolean {
  return a.at === b.at ? a.order < b.order : a.at < b.at;
}

/** For a driver whose alarms share one timer of the host's. It is a binary heap: no entry comes before its parent. */
export class AlarmHeap<E extends AlarmEntry> {
  private readonly entries: E[] = [];
  private placed = 0;

  /** The earliest. */
  first(): E | undefined {
    return this.entries[0];
  }

  /** Adds an entry, or moves one that is there. */
  place(entry: E, at: number): void {
    entry.at = at;
    entry.order = this.placed++;
    if (entry.slot < 0) entry.slot = this.entries.push(entry) - 1;
    if (this.entries.length > 1) this.settle(entry);
  }

  /** Does nothing to an entry that is not there. */
  remove(entry: E): void {
    if (entry.slot < 0) return;
    const last = this.entries.pop() as E;
    if (last !== entry) {
      this.put(last, entry.slot);
      this.settle(last);
    }
    entry.slot = -1;
    entry.at = Infinity;
  }

  private settle(entry: E): void {
    const entries = this.entries;
    while (entry.slot > 0) {
      const parent = entries[(entry.slot - 1) >> 1] as E;
      if (!isBefore(entry, parent)) break;
      this.swap(entry, parent);
    }
    for (;;) {
      const left = entries[2 * entry.slot + 1];
      const right = entries[2 * entry.slot + 2];
      const child = left && right && isBefore(right, left) ? right : left;
      if (!child || !isBefore(child, entry)) return;
      this.swap(entry, child);
    }
  }

  private swap(a: E, b: E): void {
    const slot = a.slot;
    this.put(a, b.slot);
    this.put(b, slot);
  }

  private put(entry: E, slot: number): void {
    this.entries[slot] = entry;
    entry.slot = slot;
  }
}

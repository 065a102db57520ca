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
  private readonly _entries: E[] = [];
  private _placed = 0;

  /** The earliest. */
  first(): E | undefined {
    return this._entries[0];
  }

  /** Adds an entry, or moves one that is there. */
  place(entry: E, at: number): void {
    entry.at = at;
    entry.order = this._placed++;
    if (entry.slot < 0) entry.slot = this._entries.push(entry) - 1;
    if (this._entries.length > 1) this._settle(entry);
  }

  /** Does nothing to an entry that is not there. */
  remove(entry: E): void {
    if (entry.slot < 0) return;
    const last = this._entries.pop() as E;
    if (last !== entry) {
      this._put(last, entry.slot);
      this._settle(last);
    }
    entry.slot = -1;
    entry.at = Infinity;
  }

  private _settle(entry: E): void {
    const entries = this._entries;
    while (entry.slot > 0) {
      const parent = entries[(entry.slot - 1) >> 1] as E;
      if (!isBefore(entry, parent)) break;
      this._swap(entry, parent);
    }
    for (;;) {
      const left = entries[2 * entry.slot + 1];
      const right = entries[2 * entry.slot + 2];
      const child = left && right && isBefore(right, left) ? right : left;
      if (!child || !isBefore(child, entry)) return;
      this._swap(entry, child);
    }
  }

  private _swap(a: E, b: E): void {
    const slot = a.slot;
    this._put(a, b.slot);
    this._put(b, slot);
  }

  private _put(entry: E, slot: number): void {
    this._entries[slot] = entry;
    entry.slot = slot;
  }
}

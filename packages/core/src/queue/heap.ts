import { type Entry, type Horizon, isBefore, type Queue } from "./queue";

/** A binary heap. An entry's place is its index, and the entry at `i` comes before those at `2i + 1` and `2i + 2`. */
export class Heap<E extends Entry> implements Queue<E> {
  readonly _entries: E[] = [];

  _insert(entry: E): void {
    entry._place = this._entries.push(entry) - 1;
    this._move(entry);
  }

  _remove(entry: E): void {
    const last = this._entries.pop() as E;
    // Places are compared, and not objects, since either of these may be a Proxy of the entry.
    if (last._place === entry._place) return;
    last._place = entry._place;
    this._move(last);
  }

  _move(entry: E): void {
    const entries = this._entries;
    let place = entry._place;
    while (place > 0) {
      const parent = entries[(place - 1) >> 1] as E;
      if (!isBefore(entry, parent)) break;
      place = this._trade(parent, place);
    }
    for (let left = 2 * place + 1; left < entries.length; left = 2 * place + 1) {
      const isRight = left + 1 < entries.length && isBefore(entries[left + 1] as E, entries[left] as E);
      const child = entries[isRight ? left + 1 : left] as E;
      if (!isBefore(child, entry)) break;
      place = this._trade(child, place);
    }
    this._trade(entry, place);
  }

  _top(): E | undefined {
    return this._entries.length > 0 ? this._entries[0] : undefined;
  }

  _first(until: number): E | undefined {
    const top = this._top();
    return top && top._deadline <= until ? top : undefined;
  }

  _earliest(): number {
    return this._top()?._deadline ?? Infinity;
  }

  _visit(horizon: Horizon, visitor: (entry: E) => void, place = 0): void {
    if (place >= this._entries.length) return;
    const entry = this._entries[place] as E;
    if (entry._deadline > horizon._until) return;
    visitor(entry);
    this._visit(horizon, visitor, 2 * place + 1);
    this._visit(horizon, visitor, 2 * place + 2);
  }

  /** Puts the entry at `place`, and returns the place that it leaves. */
  private _trade(entry: E, place: number): number {
    const left = entry._place;
    this._entries[place] = entry;
    entry._place = place;
    return left;
  }
}

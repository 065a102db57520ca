import { Heap } from "../queue/heap";
import type { Entry } from "../queue/queue";

/**
 * What an AlarmHeap holds. A new one has a `slot` of -1.
 * @hidden It is exported only for Tickwork's own packages.
 */
export interface AlarmEntry {
  /** Its deadline. Only the heap writes it while the entry is in there. */
  at: number;
  /** Breaks ties: the one that was placed first goes first. */
  order: number;
  /** Its index in the heap, or -1. */
  slot: number;
}

/** Shows an alarm to the Heap under that class's field names, which the build shortens and adapters cannot use. */
class View<E extends AlarmEntry> implements Entry {
  readonly _alarm: E;

  constructor(alarm: E) {
    this._alarm = alarm;
  }

  get _deadline(): number {
    return this._alarm.at;
  }

  get _order(): number {
    return this._alarm.order;
  }

  get _place(): number {
    return this._alarm.slot;
  }

  set _place(place: number) {
    this._alarm.slot = place;
  }
}

/**
 * Keeps alarms in order, for a driver whose alarms share one timer of the host's.
 * @hidden It is exported only for Tickwork's own packages.
 */
export class AlarmHeap<E extends AlarmEntry> {
  private readonly _heap = new Heap<View<E>>();
  private _nextOrder = 0;

  /** The earliest entry, if there is one. */
  first(): E | undefined {
    return this._heap._top()?._alarm;
  }

  /** Adds an entry, or moves one that is there. */
  place(entry: E, at: number): void {
    entry.at = at;
    entry.order = this._nextOrder++;
    const views = this._heap._entries;
    if (entry.slot < 0) this._heap._insert(new View(entry));
    else if (views.length > 1) this._heap._move(views[entry.slot] as View<E>);
  }

  /** Takes an entry out. It does nothing to one that is not there. */
  remove(entry: E): void {
    if (entry.slot < 0) return;
    this._heap._remove(this._heap._entries[entry.slot] as View<E>);
    entry.slot = -1;
    entry.at = Infinity;
  }
}

/** What a queue holds. Its key is its deadline, and then its order. */
export interface Entry {
  _deadline: number;
  /** Breaks ties: the lower goes first. No two entries of a queue have the same. */
  _order: number;
  /** Belongs to the queue that holds the entry, which finds it again by this number. */
  _place: number;
}

/** An entry that says how long it waits. Those with about the same wait fall due in about the order that they came. */
export interface WaitingEntry extends Entry {
  /** In milliseconds. */
  readonly _wait: number;
}

/** How far a visit goes. The visitor may bring it nearer. */
export interface Horizon {
  _until: number;
}

/** Keeps entries in order. It has no clock, and knows nothing of what they stand for. */
export interface Queue<E extends Entry> {
  _insert(entry: E): void;
  /** Takes an entry out, even if its key has changed since the queue last saw it. */
  _remove(entry: E): void;
  /** Must be called after an entry's key has changed, before any other call. */
  _move(entry: E): void;
  /** The first entry, if its deadline is no later than `until`. */
  _first(until: number): E | undefined;
  /** A time that no deadline is before. It may be too early, where an exact answer would take sorting. */
  _earliest(): number;
  /** Shows `visitor` every entry up to the horizon and perhaps some beyond, in any order. It must not change them. */
  _visit(horizon: Horizon, visitor: (entry: E) => void): void;
}

/** A clock that `withLargeQueue` has marked. */
export interface QueueSource {
  _createQueue?<E extends WaitingEntry>(): Queue<E>;
}

export function isBefore(a: Entry, b: Entry): boolean {
  return a._deadline === b._deadline ? a._order < b._order : a._deadline < b._deadline;
}

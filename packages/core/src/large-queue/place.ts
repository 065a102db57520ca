import type { Entry } from "../scheduler/heap";

/** The bits of `_flags` above a timer's own. Keeping these there saves every timer a field. */
export const enum Place {
  /** It has no links, so it cannot join a heap cheaply. */
  Packed = 0x2000,
  InBatch = 0x4000,
  /** Its batch relies on its key, so it must leave when that changes. */
  Sorted = 0x8000,
  /** The bits from this one up are its index in the batch. */
  SlotShift = 16,
  BelowSlot = 0xffff,
  /** The size of a full batch, which is still in the cache after it has been sorted. */
  Slots = 256,
  /** The bits that outlast a stay in a batch. */
  Lasting = 0x3fff,
}

export interface QueueEntry<E> extends Entry<E> {
  _flags: number;
  /** A hint: entries with about the same one fall due in about the order that they came. */
  readonly _period: number;
}

// A lane is a group of entries that fill batches together: normally those with about the same wait.

// These are an enum because the build folds its values into the code.
export const enum Lane {
  /** Waits from n to 2n are split among 2^bits lanes. With many batches FineBits is used, which leaves less to sort. */
  CoarseBits = 2,
  FineBits = 7,
  FirstFine = 120,
  /** In milliseconds. Longer waits share the last lane. */
  LongestWait = 0x3fffffff,
  /**
   * The lanes from here on group entries by deadline. They are the slots of four timing wheels, of different scales.
   */
  FirstSlot = 3200,
  SlotsInWheel = 512,
}

export function laneOfWait(wait: number, isCrowd: boolean): number {
  const ms = Math.min(Math.max(wait, 0), Lane.LongestWait) | 0;
  const bits = isCrowd ? Lane.FineBits : Lane.CoarseBits;
  const level = 32 - Math.clz32(ms >> (bits + 1));
  return (isCrowd ? Lane.FirstFine : 0) + (level << bits) + (ms >> level);
}

/** Returns a scale on which this span of deadlines fills at most half a wheel. A slot is 2 to that power wide. */
export function scaleOfSpan(span: number): number {
  return 32 - Math.clz32(Math.min((2 * span) / Lane.SlotsInWheel, Lane.LongestWait));
}

export function laneOfDeadline(deadline: number, scale: number): number {
  const slot = (deadline / (1 << scale)) & (Lane.SlotsInWheel - 1);
  return Lane.FirstSlot + (scale & 3) * Lane.SlotsInWheel + slot;
}

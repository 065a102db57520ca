export { atDate } from "./at-date";
export { type EveryAlignedOptions, everyAligned } from "./every-aligned";
export type { WallClockOptions, WallClockTimer } from "./wall-timer";

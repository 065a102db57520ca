/**
 * The classic Arduino and C++ timer libraries, under their own method names. Each also has an entry of its own.
 *
 * - What counts from boot in the original counts from when the object was made.
 * - Only `millis`, `micros` and the timing classes wrap at 2^32.
 * - Times are taken as C takes them. A fraction is dropped, except by TimerKernel, and a negative value for an
 *   unsigned parameter is a huge one. A non-number, NaN, a fractional count or an unknown unit throws.
 * - Enumerations are strings, which are also exported as constants.
 *
 * @module
 */
export * from "./arduino";
export * from "./auto-delay";
export * from "./count-down";
export * from "./due-timers";
export * from "./gbj-timer";
export * from "./mu-timer";
export * from "./repeater";
export * from "./sming-callback";
export * from "./sming-clocks";
export * from "./sming-polled";
export * from "./sming-time";
export * from "./stens-timer";
export * from "./step-timer";
export * from "./timer-kernel";
export * from "./timing";
export * from "./uracoli";
export * from "./wiring-timer";

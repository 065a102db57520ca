/**
 * The classic Arduino and C++ timer libraries, under their own method names. Each also has an entry of its own.
 * The [porting guide](../../../docs/porting.md#rules-for-all-of-them) has the rules that they share.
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

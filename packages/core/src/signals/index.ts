export { Cycle, type CycleOptions } from "./cycle";
export { type DelayOptions, OffDelay, OnDelay, type OnDelayOptions, OnOffDelay } from "./delay";
export { Edge } from "./edge";
export { Pulse, type PulseOptions } from "./pulse";
export { type SignalWatch, watchSignal } from "./watch-signal";

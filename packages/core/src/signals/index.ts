export { Cycle, type CycleOptions } from "./cycle";
export { OffDelay, OnDelay, type OnDelayOptions, OnOffDelay } from "./delay";
export { Edge } from "./edge";
export { Pulse, type PulseOptions } from "./pulse";

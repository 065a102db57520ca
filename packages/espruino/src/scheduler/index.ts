// The scheduler that a board loads in place of the core's. It keeps the same rules, and passes the same suite and
// model tests. The interpreter reads source as it runs, so a call costs what its text and its variables do: the
// common steps here are few and short, and all else is in lazy/, whose files take no memory until they are called.
export { Scheduler } from "./scheduler";
export { Timer } from "./timer";

// Loaded first, so that what a runtime opens for its loader is not put down to Tickwork.
export {};

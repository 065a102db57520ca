// Each line that Jest must report is marked. Those timers end by themselves, so that Jest does too.
const { createScheduler, debounce, timers, withTimeout } = require("@tickwork/node");

const LEFT_MS = 3000;
const nothing = () => {};
// Ended timers stay reachable, so that it is not the collector that hides them.
const kept = [];
process.keptTimers = kept;

test("ends some timers and forgets others", async () => {
  kept.push(timers.after(1, nothing));
  kept.push(timers.every(1, nothing, { count: 2 }));
  kept.push(timers.after(LEFT_MS, nothing, { ref: false }));
  kept.push(timers.after(LEFT_MS, nothing).pause());
  const cancelled = timers.after(LEFT_MS, nothing);
  cancelled.cancel();
  kept.push(cancelled);
  debounce(timers, 1, nothing)();
  timers.after(LEFT_MS, nothing); // forgotten
  timers.sleep(LEFT_MS); // forgotten
  createScheduler({ keepContext: true }).every(LEFT_MS, nothing, { count: 1 }); // forgotten
  createScheduler({ native: false }).after(LEFT_MS, nothing); // forgotten
  await withTimeout(timers, LEFT_MS, timers.sleep(10));
});

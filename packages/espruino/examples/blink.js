// An LED blinks while the button is pressed at least once every ten seconds.
const tickwork = require("tickwork");
const signals = require("tickwork-signals");

const clock = tickwork.clock;
const timers = tickwork.timers;

const blink = timers.every(500, (timer) => LED1.write(timer.runs % 2));

const watchdog = timers.after(10000, () => {
  print("no press for 10 s");
  // With no timer running, Tickwork holds no timeout and the board sleeps until the next press.
  blink.pause();
  LED1.reset();
});

// The contacts must rest for 20 ms before a change counts.
const button = signals.watchSignal(timers, new signals.OnOffDelay(clock, 20, 20), (isDown) => {
  if (!isDown) return;
  print("pressed");
  watchdog.restart();
  blink.resume();
});

// An event's time is taken in the interrupt, so a press counts even if the program was busy all through it.
setWatch((event) => button.update(event.state, clock.fromTime(event.time)), BTN1, {
  edge: "both",
  debounce: 0,
  repeat: true,
});

// An LED blinks while the button is pressed at least once every ten seconds.
const timers = require("tickwork").timers;

const blink = timers.every(500, (timer) => LED1.write(timer.runs % 2));

const watchdog = timers.after(10000, () => {
  print("no press for 10 s");
  // With no timer running, Tickwork holds no timeout and the board sleeps until the next press.
  blink.pause();
  LED1.reset();
});

function onPress() {
  print("pressed");
  watchdog.restart();
  blink.resume();
}

// The firmware waits for the contacts to rest for 20 ms, so a bounce runs no JavaScript.
setWatch(onPress, BTN1, { edge: "rising", debounce: 20, repeat: true });

// An LED blinks while the button is pressed at least once every ten seconds:  mcconfig -d -m -p esp32/nodemcu

import Digital from "embedded:io/digital";
import { clock, OnOffDelay, seconds, timers, watchSignal } from "@tickwork/moddable";

const led = new Digital({ pin: 2, mode: Digital.Output });

const blink = timers.every(500, (timer) => led.write(timer.runs % 2 ? 1 : 0));

const watchdog = timers.after(seconds(10), () => {
  trace("no press for 10 s\n");
  // No timer is running now, until the next press.
  blink.pause();
  led.write(0);
});

// The contacts must rest for 20 ms before a change counts.
const button = watchSignal(timers, new OnOffDelay(clock, 20, 20), (isDown) => {
  if (!isDown) return;
  trace("pressed\n");
  watchdog.restart();
  blink.resume();
});

new Digital({
  pin: 0,
  mode: Digital.InputPullUp,
  edge: Digital.Rising | Digital.Falling,
  onReadable() {
    button.update(!this.read());
  },
});

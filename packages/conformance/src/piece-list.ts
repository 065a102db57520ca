import { piece as abort } from "./pieces/abort";
import { piece as atDate } from "./pieces/at-date";
import { piece as cancellation } from "./pieces/cancellation";
import { piece as countdown } from "./pieces/countdown";
import { piece as counterClock } from "./pieces/counter-clock";
import { piece as cycle } from "./pieces/cycle";
import { piece as debounce } from "./pieces/debounce";
import { piece as edge } from "./pieces/edge";
import { piece as errors } from "./pieces/errors";
import { piece as every } from "./pieces/every";
import { piece as everyAligned } from "./pieces/every-aligned";
import { piece as everyDelay } from "./pieces/every-delay";
import { piece as fire } from "./pieces/fire";
import { piece as fixedStep } from "./pieces/fixed-step";
import { piece as formatDuration } from "./pieces/format-duration";
import { piece as interval } from "./pieces/interval";
import { piece as intervalMissed } from "./pieces/interval-missed";
import { piece as lifetime } from "./pieces/lifetime";
import { piece as liveAlarm } from "./pieces/live-alarm";
import { piece as liveExports } from "./pieces/live-exports";
import { piece as liveLongDelay } from "./pieces/live-long-delay";
import { piece as liveOrder } from "./pieces/live-order";
import { piece as liveRearm } from "./pieces/live-rearm";
import { piece as liveSleeps } from "./pieces/live-sleeps";
import { piece as liveTiming } from "./pieces/live-timing";
import { piece as longDelay } from "./pieces/long-delay";
import { piece as missed } from "./pieces/missed";
import { piece as offDelay } from "./pieces/off-delay";
import { piece as onDelay } from "./pieces/on-delay";
import { piece as onOffDelay } from "./pieces/on-off-delay";
import { piece as once } from "./pieces/once";
import { piece as order } from "./pieces/order";
import { piece as parseDuration } from "./pieces/parse-duration";
import { piece as passes } from "./pieces/passes";
import { piece as pause } from "./pieces/pause";
import { piece as promises } from "./pieces/promises";
import { piece as pulse } from "./pieces/pulse";
import { piece as rateLimitAsync } from "./pieces/rate-limit-async";
import { piece as rateLimitEdges } from "./pieces/rate-limit-edges";
import { piece as reentry } from "./pieces/reentry";
import { piece as refOption } from "./pieces/ref-option";
import { piece as refusals } from "./pieces/refusals";
import { piece as restart } from "./pieces/restart";
import { piece as retime } from "./pieces/retime";
import { piece as scaledClock } from "./pieces/scaled-clock";
import { piece as seam } from "./pieces/seam";
import { piece as signalState } from "./pieces/signal-state";
import { piece as sleep } from "./pieces/sleep";
import { piece as startPaused } from "./pieces/start-paused";
import { piece as stopwatch } from "./pieces/stopwatch";
import { piece as task } from "./pieces/task";
import { piece as taskWaits } from "./pieces/task-waits";
import { piece as throttle } from "./pieces/throttle";
import { piece as ticks } from "./pieces/ticks";
import { piece as tolerance } from "./pieces/tolerance";
import { piece as units } from "./pieces/units";
import { piece as virtualClock } from "./pieces/virtual-clock";
import { piece as wallClockWatch } from "./pieces/wall-clock-watch";
import { piece as watchSignal } from "./pieces/watch-signal";
import { piece as withTimeout } from "./pieces/with-timeout";
import { piece as withTimeoutRace } from "./pieces/with-timeout-race";
import type { Piece } from "./types";

/** Every piece, the live ones last. Each is also `@tickwork/conformance/pieces/<name>`. */
export const pieces: readonly Piece[] = [
  abort,
  atDate,
  cancellation,
  countdown,
  counterClock,
  cycle,
  debounce,
  edge,
  errors,
  every,
  everyAligned,
  everyDelay,
  fire,
  fixedStep,
  formatDuration,
  interval,
  intervalMissed,
  lifetime,
  longDelay,
  missed,
  offDelay,
  onDelay,
  onOffDelay,
  once,
  order,
  parseDuration,
  passes,
  pause,
  promises,
  pulse,
  rateLimitAsync,
  rateLimitEdges,
  reentry,
  refOption,
  refusals,
  restart,
  retime,
  scaledClock,
  seam,
  signalState,
  sleep,
  startPaused,
  stopwatch,
  task,
  taskWaits,
  throttle,
  ticks,
  tolerance,
  units,
  virtualClock,
  wallClockWatch,
  watchSignal,
  withTimeout,
  withTimeoutRace,
  liveAlarm,
  liveExports,
  liveLongDelay,
  liveOrder,
  liveRearm,
  liveSleeps,
  liveTiming,
];

export {
  type DebounceOptions,
  debounce,
  type RateLimited,
  type ThrottleOptions,
  throttle,
} from "./rate-limit";
export { type Tick, ticks } from "./ticks";
export { withTimeout } from "./with-timeout";

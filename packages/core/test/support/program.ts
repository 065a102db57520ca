import { setMaxListeners } from "node:events";

/** Carries out random operations on a scheduler, real or model, and logs all that its callbacks can see. */
export class Program {
  micros = 0;
  log = [];
  timers = [];
  kinds = [];
  pending = [];
  controllers = [new AbortController(), new AbortController()];

  constructor(createScheduler) {
    setMaxListeners(0, ...this.controllers.map(({ signal }) => signal));
    const onError = (error, timer) => this.log.push(`${error} from ${this.timers.indexOf(timer)}`);
    this.scheduler = createScheduler(() => this.micros, { onError });
  }

  describe(id) {
    const timer = this.timers[id];
    const due = timer.state === "running" ? timer.due : "-";
    return `${id}: ${timer.state}, runs ${timer.runs}, missed ${timer.missed}, due ${due}, ${timer.remaining()} left`;
  }

  /** `self` is the timer whose callback this is in. */
  apply(operation, self = this.timers.length - 1) {
    const { type, target, ms } = operation;
    const id = target === undefined ? self : target % this.timers.length;
    const timer = this.timers[id];
    const series = this.kinds[id] === "every" ? timer : undefined;
    if (operation.script) this.create(operation);
    else if (type === "call") timer?.[operation.method]();
    else if (type === "restart") timer?.restart(ms);
    else if (type === "setPeriod") series?.setPeriod(ms);
    else if (type === "setCount") series?.setCount(operation.count);
    else if (type === "stall") this.micros += operation.micros;
    else if (type === "cancelAll") this.scheduler.cancelAll();
    else if (type === "abort") this.controllers[operation.signal].abort();
    else if (type === "settle") this.settle(operation);
    else throw new Error(`unknown operation ${type}`);
  }

  create({ type, ms, micros, script, signal: signalIndex, missed, count, immediate, delay, from, ref }) {
    const { scheduler } = this;
    const id = this.kinds.push(type) - 1;
    const signal = this.controllers[signalIndex]?.signal;
    const callback = (timer) => {
      const { operations = [], end, wait } = script[timer.runs - 1] ?? {};
      this.log.push(`at ${this.micros} ran ${this.describe(id)}`);
      for (const operation of operations) this.apply(operation, id);
      if (operations.length) this.log.push(`then ${this.describe(id)}`);
      if (end === "throw") throw "throw";
      return end === "promise" ? new Promise((...ends) => this.pending.push(ends)) : wait;
    };
    const makers = {
      after: () => scheduler.after(ms, callback, signal || ref === false ? { signal, ref } : undefined),
      at: () => scheduler.at((this.micros + micros) / 1000, callback, { signal, ref }),
      every: () => scheduler.every(ms, callback, { signal, ref, missed, count, immediate, delay }),
      task: () => scheduler.task(callback, { signal, ref, delay: ms, from }),
    };
    this.timers.push(makers[type]());
  }

  settle({ target, rejects, wait }) {
    const [[resolve, reject] = []] = this.pending.splice(target % this.pending.length, 1);
    if (rejects) reject?.("rejection");
    else resolve?.(wait);
  }
}

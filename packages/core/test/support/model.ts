// The scheduler's rules, written the slow and obvious way: a list that is scanned, and deadlines worked out
// from the start of the series each time. It shares no code with the source. Times are in microseconds.

const toMicros = (ms) => Math.round(Math.max(0, ms) * 1000);

class ModelTimer {
  state = "done";
  runs = 0;
  missed = 0;
  /** In its callback, or waiting for the promise from it. */
  busy = false;

  constructor(owner, kind, ms, callback, { count = kind === "once" ? 1 : Infinity, ...options } = {}) {
    Object.assign(this, { owner, kind, ms, callback, count, signal: options.signal, policy: options.missed });
    this.signal?.addEventListener("abort", () => this.cancel());
    owner.timers.push(this);
    this.restart();
    if (options.immediate) this.begin(this.time, 0);
    else if (kind === "every" && options.delay !== undefined)
      this.begin(this.time + toMicros(options.delay), 0);
    this.from = options.from;
    this.isRef = options.ref ?? true;
  }

  get live() {
    return this.state === "running" || this.state === "paused";
  }

  /** The clock, which for this timer stands still during a pause. */
  get time() {
    return this.state === "paused" ? this.pausedAt : this.owner.clock.micros();
  }

  get deadline() {
    return this.nth(this.n);
  }

  get due() {
    return (this.busy ? this.served : this.deadline + this.owner.clock.micros() - this.time) / 1000;
  }

  nth(n) {
    return this.start + (n && toMicros(n * this.ms));
  }

  /** Deadline `n` from `start` is next. `last` is undefined before an immediate first run. */
  begin(start, n) {
    Object.assign(this, { start, n, last: n ? start : undefined, needsWait: false });
    this.order = this.owner.order++;
  }

  remaining() {
    return this.live && this.left ? Math.max(0, this.deadline - this.time) / 1000 : 0;
  }

  cancel() {
    if (this.live) this.state = "cancelled";
  }

  pause() {
    if (this.state !== "running") return;
    this.pausedAt = this.time;
    this.state = "paused";
  }

  resume() {
    if (this.state !== "paused") return;
    const pause = this.owner.clock.micros() - this.pausedAt;
    this.start += pause;
    if (this.last !== undefined) this.last += pause;
    this.state = "running";
    this.order = this.owner.order++;
  }

  restart(ms = this.ms) {
    this.ms = ms;
    this.left = this.count;
    this.unrounded = 0;
    this.state = this.signal?.aborted ? "cancelled" : this.count ? "running" : "done";
    this.begin(this.time, 1);
  }

  setPeriod(ms) {
    const { last, time } = this;
    this.ms = ms;
    if (last === undefined) this.begin(this.start, 0);
    else if (last + toMicros(ms) >= time) this.begin(last, 1);
    else this.begin(time, 0);
    this.last = last;
  }

  setCount(count) {
    this.count = count;
    this.left = count;
    if (!this.busy) this.endIfSpent();
  }

  fire() {
    if (this.state !== "running" || !this.left) return;
    this.begin(this.time, 0);
    this.unrounded = 0;
    if (!this.busy) this.run();
  }

  ref() {
    this.isRef = true;
  }

  unref() {
    this.isRef = false;
  }

  endIfSpent() {
    if (this.live && !this.left) this.state = "done";
  }

  run() {
    const first = this.n;
    if (this.kind === "every" && this.policy !== "burst") {
      for (let stride = 2 ** 50; stride >= 1; stride /= 2)
        if (this.nth(this.n + stride) <= this.time) this.n += stride;
    }
    this.missed = this.n - first;
    this.served = this.deadline;
    if (this.kind === "task") this.begin(this.served, 0);
    else if (this.missed && this.policy === "delay") this.begin(this.time, 1);
    else Object.assign(this, { last: this.served, n: this.n + 1, order: this.owner.order++ });
    this.needsWait = this.kind === "task";
    this.left--;
    this.runs++;
    this.busy = true;

    const fail = (error) => {
      this.owner.onError(error, this);
      this.finish();
    };
    try {
      const result = this.callback(this);
      if (result instanceof Promise) {
        result.then((wait) => this.finish(wait), fail);
        this.endIfSpent();
      } else this.finish(result);
    } catch (error) {
      fail(error);
    }
  }

  finish(wait) {
    this.busy = false;
    if (this.needsWait && wait === undefined) this.left = 0;
    else if (this.needsWait) this.planTask(wait);
    this.endIfSpent();
  }

  /** Waits add up before they are rounded, until the task falls behind. */
  planTask(wait) {
    const exact = Math.max(0, wait) * 1000 + this.unrounded;
    const deadline = (this.from === "finish" ? this.time : this.start) + Math.round(exact);
    const addsUp = this.from !== "finish" && deadline >= this.time && exact < Infinity;
    this.unrounded = addsUp ? exact - Math.round(exact) : 0;
    this.begin(Math.max(deadline, this.time), 0);
  }
}

export class ModelScheduler {
  timers = [];
  order = 0;

  constructor(clock, { onError }) {
    Object.assign(this, { clock, onError });
  }

  get running() {
    return this.timers.filter((timer) => timer.state === "running");
  }

  get size() {
    return this.running.length;
  }

  get nextDeadline() {
    return this.running.reduce(
      (next, timer) => (timer.busy ? next : Math.min(next, timer.deadline)),
      Infinity,
    );
  }

  now() {
    return this.clock.micros() / 1000;
  }

  after(ms, callback, options) {
    return new ModelTimer(this, "once", ms, callback, options);
  }

  at(timeMs, callback, options) {
    const timer = this.after(timeMs - this.now(), callback, options);
    timer.begin(Math.round(timeMs * 1000), 0);
    return timer;
  }

  every(ms, callback, options) {
    return new ModelTimer(this, "every", ms, callback, options);
  }

  task(callback, options) {
    return new ModelTimer(this, "task", options.delay, callback, options);
  }

  cancelAll() {
    for (const timer of this.timers) timer.cancel();
  }

  tick() {
    const now = this.clock.micros();
    const firstNew = this.order;
    const isDue = (timer) =>
      timer.state === "running" && !timer.busy && timer.order < firstNew && timer.deadline <= now;
    const due = this.timers.filter(isDue).sort((a, b) => a.deadline - b.deadline || a.order - b.order);
    for (const timer of due) if (isDue(timer)) timer.run();
  }
}

import { expect, test } from "vitest";

const NO_WORKERS = { "Content-Security-Policy": "default-src 'self'; worker-src 'none'" };

export function workerFailureSuite(evaluate) {
  test.each([
    { cause: "the policy forbids workers", headers: NO_WORKERS, reason: /./ },
    {
      cause: "the file is not a script",
      files: { "/lib/worker.js": "<!doctype html>" },
      // Tickwork then tries a blob, which the policy forbids. WebKit says so by throwing.
      reason: /did not load|insecure/,
    },
    {
      cause: "there is no Worker",
      prelude: "delete globalThis.Worker;",
      reason: /Worker is not defined|find variable: Worker/,
    },
    { cause: "the user's file is missing", own: "/missing.js", reason: /did not load/ },
    {
      cause: "the user's worker lacks the import",
      own: "/silent.js",
      files: { "/silent.js": "" },
      prelude: "const real = setTimeout; setTimeout = (fn, ms) => real(fn, ms === 10_000 ? 200 : ms);",
      reason: /no answer in 10 s/,
    },
  ])("when $cause, that is reported once and timers go on", async ({ own, reason, ...site }) => {
    const { errors, ...rest } = await evaluate(
      site,
      async (own) => {
        const errors = [];
        const worker = own ? new Worker(own, { type: "module" }) : true;
        const timers = tickwork.createScheduler({ worker, onError: (error) => errors.push(error.message) });
        while (!errors.length) await timers.sleep(5);
        for (let i = 0; i < 10; i++) await timers.sleep(1);
        return { errors, isOnPage: timers.clock.name === tickwork.clock.name, size: timers.size };
      },
      own,
    );
    expect(errors).toEqual([expect.stringMatching(/^the timer worker could not start, so timers go on/)]);
    expect(errors[0]).toMatch(reason);
    expect(rest).toEqual({ isOnPage: true, size: 0 });
  });

  test("with no onError, a worker that cannot start is an uncaught error", async () => {
    const message = await evaluate({ headers: NO_WORKERS }, async () => {
      const timers = tickwork.createScheduler({ worker: true });
      const uncaught = new Promise((resolve) => {
        addEventListener("error", (event) => {
          event.preventDefault();
          resolve(event.error.message);
        });
      });
      await timers.sleep(1);
      return uncaught;
    });
    expect(message).toContain("the timer worker could not start");
  });
}

import { describeOn, NODES } from "./runtimes";
import { testScenes } from "./scenes";

const head = `
  import domain from "node:domain";
  const named = (name) => Object.assign(domain.create(), { name }).on("error", (error) => see(name + ":" + error));
  const show = () => see(process.domain?.name ?? "none");
  const failIn = (name, error) => () => named(name).run(() => { throw error });`;

describeOn(NODES, (runtime) =>
  testScenes(runtime, { head }, [
    [
      "an error goes to the domain that it was thrown in, which the next callback is outside",
      `const due = timers.now() + 1;
       for (const fn of [failIn("a", 1), show, failIn("b", 2), show]) timers.at(due, fn)`,
      "none none a:1 b:2",
    ],
    [
      "a throw leaves nested domains",
      `const due = timers.now() + 1; timers.at(due, () => named("a").run(failIn("b", 1))); timers.at(due, show)`,
      "none b:1",
    ],
    [
      "an error that onError takes leaves its domain",
      `const own = new tickwork.Scheduler(timers.clock, { onError: see });
       const due = own.now() + 1;
       own.at(due, failIn("a", 1));
       own.at(due, show);
       await own.sleep(3)`,
      "1 none",
    ],
    [
      "a callback is outside the domain of whoever armed the host",
      `named("a").run(() => timers.after(1, () => {})); timers.after(1, show)`,
      "none",
    ],
    [
      "whoever fires a callback stays in their domain",
      `const t = timers.after(999, show); named("a").run(() => { t.fire(); show() }); show()`,
      "none a none",
    ],
  ]),
);

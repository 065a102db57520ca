// Whatever was released keeps working. When a release adds names, add them to the fixture; never take one away.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publishedPackages } from "@tickwork/release/packages";
import { publicNames } from "@tickwork/release/public-names";
import { expect, test } from "vitest";
import { defaultFile } from "../../../tooling/build/src/exports";
import released from "./fixtures/released-names.json";

function filesOf(entry) {
  const [, name, subpath] = entry.match(/^(@[^/]+\/[^/]+)(.*)$/);
  const { path, manifest } = publishedPackages().find((each) => each.manifest.name === name);
  const target = manifest.exports[`.${subpath}`];
  return { types: join(path, defaultFile(target.types)), code: join(path, defaultFile(target)) };
}

/** "*" names an entry whose exports this one repeats. */
function releasedBy(entry) {
  const { "*": repeated, ...own } = released[entry];
  return { ...released[repeated], ...own };
}

const entries = Object.keys(released);
const present = publicNames(entries.map((entry) => filesOf(entry).types));

test.for(entries)("%s declares every released export and member", (entry) => {
  const names = present[entries.indexOf(entry)];
  const missing = Object.entries(releasedBy(entry)).flatMap(([name, members]) => {
    if (!names[name]) return [name];
    const lost = members.split(" ").filter((member) => member && !names[name].includes(member));
    return lost.map((member) => `${name} ${member}`);
  });
  expect(missing).toEqual([]);
});

// The compiler holds other classes to their types. These get members at run time.
test("a timer and a scheduler have every released member", async () => {
  const { timers } = await import(pathToFileURL(filesOf("@tickwork/node").code).href);
  const timer = timers.after(0, () => {});
  const lacking = (object, name) =>
    released["@tickwork/core"][name]
      .split(" ")
      .filter((member) => !((member === "[Symbol.dispose]" ? Symbol.dispose : member) in object));
  expect([...lacking(timers, "Scheduler"), ...lacking(timer, "Timer")]).toEqual([]);
});

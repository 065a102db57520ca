import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".ts"),
);
// Imports of types count too: they tie two files together for a reader.
const importsOf = (file) =>
  [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]*)"/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

test("no file of the core is in an import circle", () => {
  const cleared = new Set();
  const follow = (file, path) => {
    expect(path, `${[...path, file].join(" → ")} is a circle`).not.toContain(file);
    if (!cleared.has(file)) for (const next of importsOf(file)) follow(next, [...path, file]);
    cleared.add(file);
  };
  for (const file of files) follow(file, []);
  expect(cleared.size).toBeGreaterThan(50);
});

test("the queues import nothing but each other", () => {
  const isQueue = (file) => file.startsWith("queue");
  const imported = files.filter(isQueue).flatMap(importsOf);
  expect(imported).not.toEqual([]);
  expect(imported.filter((file) => !isQueue(file))).toEqual([]);
});

test("only the entries for adapters import the code for fake timers", () => {
  const isFakes = (file) => file.startsWith("fakes");
  const importers = files.filter((file) => !isFakes(file) && importsOf(file).some(isFakes));
  expect(importers.sort()).toEqual([join("drop-in", "index.ts"), "host.ts"]);
});

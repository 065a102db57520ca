import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { checkLinks } from "../src/links";

const root = mkdtempSync(join(tmpdir(), "tickwork-links-"));
writeFileSync(join(root, "other.md"), "# A `b` c");
afterAll(() => rmSync(root, { recursive: true }));

function check(path, text) {
  writeFileSync(join(root, path), text);
  return checkLinks(root, path);
}

test("accepts links to files, headings and other sites, and passes over code", () => {
  const text = "# Top\n[a](#top) [b](other.md) [c](other.md#a-b-c) [d](https://example.com/x) `[e](code.md)`";
  expect(check("sound.md", text)).toEqual([]);
});

test.each([
  ["no-file.md", "\n| a |\n|---|\n| [a](gone.md) |", 4, /gone.md: no such file/],
  ["no-image.md", '<img src="gone.png">', 1, /gone.png: no such file/],
  ["no-heading.md", "[a](other.md#gone)", 1, /no such heading/],
  ["comment.ts", "calls[0](code);\n\n/** See [a](gone.md). */", 3, /gone.md: no such file/],
])("reports %s", (path, text, line, message) => {
  expect(check(path, text)).toEqual([{ path, line, message: expect.stringMatching(message) }]);
});

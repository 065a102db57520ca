import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { findBun, findCurrentNode, findDeno, quietEnv } from "@tickwork/runtimes/binaries";
import { launchChromium } from "@tickwork/runtimes/chromium";
import { serve } from "@tickwork/runtimes/serve";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [findDeno, /^deno \d/],
  [findBun, /^\d+\.\d+/],
  [findCurrentNode, /^v\d\d/],
])("%o gives a program that runs", (find, version) => {
  expect(execFileSync(find(), ["--version"], { encoding: "utf8", env: quietEnv() })).toMatch(version);
});

test("a setting wins, and a wrong one is named", () => {
  vi.stubEnv("DENO_BIN", process.execPath);
  expect(findDeno()).toBe(process.execPath);
  vi.stubEnv("DENO_BIN", "/no/such/deno");
  expect(findDeno).toThrow('DENO_BIN is "/no/such/deno", which is not a program');
});

test("with none on PATH, Chromium comes from npm, with its own libraries and font", {
  timeout: 300_000,
}, async ({ onTestFinished, skip }) => {
  skip(process.platform !== "linux" || process.arch !== "x64", "it needs x64 Linux");
  vi.stubEnv("PATH", "");
  vi.stubEnv("CHROMIUM_BIN", "");
  const server = await serve({ files: { "/index.html": "<span>tick</span>" } });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);
  expect((await page.getByText("tick").boundingBox()).width).toBeGreaterThan(0);

  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const maps = readFileSync(`/proc/${processInfo.find(({ type }) => type === "browser").id}/maps`, "utf8");
  const libraries = new Set(maps.match(/\/\S+\.so\S*/g));
  const fromSystem = [...libraries].filter((path) => !path.includes("/.cache/chromium-"));
  expect(libraries.size).toBeGreaterThan(fromSystem.length);
  expect(fromSystem.filter((path) => /libnss3|libnspr|libnssutil|libexpat|libpl[cd]/.test(path))).toEqual([]);
});

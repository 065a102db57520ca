import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serveWithAdapter } from "@tickwork/runtimes/browser-place";
import { chromiumVisitor } from "@tickwork/runtimes/chromium";
import { findFirefox } from "@tickwork/runtimes/firefox";
import { packageFolder } from "@tickwork/runtimes/project";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { useChromium } from "./page";

const { browser } = useChromium();
const firefox = findFirefox();
const ALL = ["timeouts", "messages", "tasks", "delayed tasks"];

async function faultIn(visitor, neighbours, prelude = "") {
  const entryPoints = [join(packageFolder("browser"), "dist/timers.js")];
  const [dropIn] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
  const files = {
    "/index.html": '<!doctype html><script type="module" src="/main.js"></script>',
    "/lib/drop-in.js": dropIn.text,
    "/neighbours.js": readFileSync(new URL("neighbours.js", import.meta.url), "utf8"),
    "/main.js": `${prelude}
      import("/neighbours.js")
        .then(({ findFault }) => findFault(${JSON.stringify(neighbours)}))
        .catch(String)
        .then((body) => fetch("/", { method: "POST", body }));`,
  };
  let onPost: (body: string) => void;
  const posted = new Promise((resolve) => {
    onPost = resolve;
  });
  const server = await serveWithAdapter({ files, onPost });
  onTestFinished(() => {
    // This closes the browser if the test has timed out.
    onPost("no report");
    return server.close();
  });
  await visitor.visit(server.url, posted);
  return posted;
}

test("timers keep their rate while postTask is held back for good", async () => {
  const held = "scheduler.postTask = () => new Promise(() => {});";
  expect(await faultIn(chromiumVisitor(browser()), ["timeouts"], held)).toBe("none");
});

test("in Chromium, timers and the page's own chains do not stop each other", async () => {
  expect(await faultIn(chromiumVisitor(browser()), ALL)).toBe("none");
});

// Firefox has had postTask since version 142.
test("in Firefox, they do not either", async ({ skip }) => {
  skip(
    !firefox || Number.parseInt(firefox.version, 10) < 142,
    "no Firefox 142 or later in FIREFOX_BIN or on PATH",
  );
  expect(await faultIn(firefox, ALL)).toBe("none");
});

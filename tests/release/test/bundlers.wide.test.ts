import { join } from "node:path";
import { serve } from "@tickwork/runtimes/serve";
import { build } from "esbuild";
import { createServer } from "vite-7";
import { expect, onTestFinished, test } from "vitest";
import { useChromium } from "../../runtimes/test/browser/page";
import { useProject } from "../../runtimes/test/project";

const { visit } = useChromium();
const STRICT = { "Content-Security-Policy": "default-src 'self'" };
const files = {
  "index.html": '<!doctype html><script type="module" src="/main.js"></script>',
  "main.js": `
    import { createScheduler } from "@tickwork/browser";
    // Only a worker can end a wait now.
    globalThis.setTimeout = () => 0;
    globalThis.result = new Promise((resolve) => {
      const timers = createScheduler({ worker: true, onError: (error) => resolve(error.message) });
      timers.after(50, () => resolve(timers.clock.name));
    });`,
};

async function resultAfterEsbuild(options, headers = {}) {
  const { folder } = useProject("browser", files);
  const fixed = { absWorkingDir: folder, bundle: true, minify: true, outdir: "out", logLevel: "silent" };
  await build({ entryPoints: ["main.js"], format: "esm", ...fixed, ...options });
  const site = { files: { "/index.html": files["index.html"] }, folders: { "/": join(folder, "out") } };
  const server = await serve({ ...site, headers });
  onTestFinished(() => server.close());
  return (await visit(server.url)).evaluate("result");
}

test.each(["esm", "iife"])("esbuild's %s bundle has its worker", async (format) => {
  expect(await resultAfterEsbuild({ format })).toBe("worker");
});

test("under a policy that forbids blobs, esbuild needs the worker as an entry", async () => {
  expect(await resultAfterEsbuild({}, STRICT)).toContain("the timer worker could not start");
  const named = { main: "main.js", worker: "@tickwork/browser/worker" };
  expect(await resultAfterEsbuild({ entryPoints: named }, STRICT)).toBe("worker");
});

test.each([
  { name: "has its worker", config: {} },
  {
    name: "needs the package excluded under a policy that forbids blobs",
    config: { optimizeDeps: { exclude: ["@tickwork/browser"] } },
    headers: STRICT,
  },
])("Vite 7's dev server $name", async ({ config, headers }) => {
  const { folder: root } = useProject("browser", files);
  const address = { host: "127.0.0.1", port: 0, headers };
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    server: address,
    ...config,
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await visit(server.resolvedUrls.local[0]);
  // Vite reloads the page when it comes upon a dependency that it had not seen.
  await expect.poll(() => page.evaluate("result"), { timeout: 60_000 }).toBe("worker");
});

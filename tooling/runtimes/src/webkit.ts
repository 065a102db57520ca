// WebKitGTK has no headless mode, so it gets a virtual display. Showing a page takes only three WebDriver commands.
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { fromPath, fromSetting } from "./binaries";
import type { OpenBrowser } from "./browser-place";
import { type Child, startChild } from "./child";
import { MissingRuntimeError } from "./host";
import { serve } from "./serve";

interface Session {
  sessionId: string;
  capabilities: { browserVersion: string };
}

const CAPABILITIES = { "webkitgtk:browserOptions": { args: ["--automation", "--autoplay-policy=allow"] } };
const COMMAND_LIMIT_MS = 120_000;

/** Opens WebKitGTK, through the WebKitWebDriver that `WEBKIT_BIN` or PATH gives. */
export async function openWebKit(): Promise<OpenBrowser> {
  const webDriver = fromSetting("WEBKIT_BIN") ?? fromPath("WebKitWebDriver");
  if (!webDriver) throw new MissingRuntimeError("no WebKitWebDriver is on PATH, and WEBKIT_BIN is not set");
  const xvfb = fromPath("Xvfb");
  if (!xvfb) throw new MissingRuntimeError("WebKitGTK needs Xvfb, and none is on PATH");

  const display = startChild(xvfb, ["-displayfd", "1", "-nolisten", "tcp"]);
  let driver: Child | undefined;
  async function stop(): Promise<void> {
    await driver?.stop();
    await display.stop();
  }

  try {
    const [number] = await display.during(once(display.stdout, "data"));
    const { host, port } = await freeAddress();
    const env = { DISPLAY: `:${Number(number)}`, GDK_BACKEND: "x11" };
    driver = startChild(webDriver, ["--host=127.0.0.1", `--port=${port}`], env);
    await untilListening(driver, `http://${host}/status`);
    return await startSession(`http://${host}/session`, stop);
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startSession(url: string, stop: () => Promise<void>): Promise<OpenBrowser> {
  const session = await send<Session>("POST", url, { capabilities: { alwaysMatch: CAPABILITIES } });
  const show = (page: string): Promise<void> =>
    send("POST", `${url}/${session.sessionId}/url`, { url: page });
  return {
    version: session.capabilities.browserVersion,
    async visit(page: string, until: Promise<unknown>): Promise<void> {
      try {
        await Promise.all([show(page), until]);
      } catch (error) {
        // If the page has crashed, this throws, and says so.
        await show("about:blank");
        throw error;
      }
      // A crash from here on must not replace the page's result. The next visit reports it.
      await show("about:blank").catch((): void => {});
    },
    close: (): Promise<void> => send<void>("DELETE", `${url}/${session.sessionId}`).finally(stop),
  };
}

async function send<Value>(method: string, url: string, body?: object): Promise<Value> {
  const signal = AbortSignal.timeout(COMMAND_LIMIT_MS);
  const response = await fetch(url, { method, body: body ? JSON.stringify(body) : null, signal });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`WebKitWebDriver answered ${JSON.stringify(value)}`);
  return value;
}

/** WebKitWebDriver cannot choose a port for itself. */
async function freeAddress(): Promise<URL> {
  const server = await serve({});
  await server.close();
  return new URL(server.url);
}

async function untilListening(driver: Child, url: string): Promise<void> {
  for (const end = Date.now() + COMMAND_LIMIT_MS; Date.now() < end; await driver.during(pause(50))) {
    if (await send("GET", url).catch(() => false)) return;
  }
  throw new Error("WebKitWebDriver did not start to listen");
}

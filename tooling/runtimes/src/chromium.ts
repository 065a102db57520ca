import { type Browser, chromium, type LaunchOptions } from "playwright-core";
import { fromPath, fromSetting } from "./binaries";
import type { OpenBrowser, Visitor } from "./browser-place";
import { type Chromium, npmChromium } from "./npm-chromium";

export type { Browser, BrowserContext, Page } from "playwright-core";

/** Keeps the browser off the network: it can reach this machine's servers and nothing else. */
export const OFFLINE_ARGS: readonly string[] = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  "--no-first-run",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/** `CHROMIUM_BIN`, or else one on PATH, or else the one from npm. `CHROMIUM_BIN=npm` asks for the last. */
export async function findChromium(): Promise<Chromium> {
  if (process.env.CHROMIUM_BIN === "npm") return npmChromium();
  const executablePath =
    fromSetting("CHROMIUM_BIN") ?? fromPath("chromium", "chromium-browser", "google-chrome");
  return executablePath ? { executablePath, env: process.env } : npmChromium();
}

/** A headless Chromium, which the caller closes. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const args = [...OFFLINE_ARGS, ...(options.args ?? [])];
  return chromium.launch({ ...(await findChromium()), timeout: 120_000, ...options, args });
}

export async function openChromium(): Promise<OpenBrowser> {
  const browser = await launchChromium({ args: ["--autoplay-policy=no-user-gesture-required"] });
  return { ...chromiumVisitor(browser), close: (): Promise<void> => browser.close() };
}

export function chromiumVisitor(browser: Browser): Visitor {
  return {
    version: browser.version(),
    async visit(url: string, until: Promise<unknown>): Promise<void> {
      const page = await browser.newPage();
      const gone = new Promise((_, reject) => {
        const fail = (): void => reject(new Error("Chromium's page crashed or was closed"));
        page.once("crash", fail).once("close", fail);
      });
      try {
        await Promise.race([gone, Promise.all([page.goto(url, { waitUntil: "commit" }), until])]);
      } finally {
        await page.close();
      }
    },
  };
}

// Playwright needs its own build of Firefox, or a very recent one, so a stock Firefox is simply started.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromPath, fromSetting } from "./binaries";
import type { OpenBrowser } from "./browser-place";
import { startChild } from "./child";
import { MissingRuntimeError } from "./host";

const PREFERENCES = {
  // With no name look-ups, the browser can reach this machine's servers and nothing else.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  // With no sound card, an AudioContext would stay suspended. Firefox has a mock one, which keeps real time.
  "media.cubeb.force_mock_context": true,
  "media.autoplay.default": 0,
  // A page hides itself by opening another tab.
  "dom.disable_open_during_load": false,
};

/** The Firefox that `FIREFOX_BIN` or PATH gives. Each visit starts it anew, and closing ends those under way. */
export async function openFirefox(): Promise<OpenBrowser> {
  const command = fromSetting("FIREFOX_BIN") ?? fromPath("firefox-esr", "firefox");
  const version = command && /\d+\.\S+/.exec(spawnSync(command, ["--version"], { encoding: "utf8" }).stdout);
  if (!version) throw new MissingRuntimeError("no Firefox that runs is in FIREFOX_BIN or on PATH");
  const closing = new AbortController();
  const closed = once(closing.signal, "abort");
  const visits: Promise<void>[] = [];
  return {
    version: version[0],
    visit(url: string, until: Promise<unknown>): Promise<void> {
      const visiting = visit(command, url, Promise.race([until, closed]));
      visits.push(visiting);
      return visiting;
    },
    async close(): Promise<void> {
      closing.abort();
      await Promise.allSettled(visits);
    },
  };
}

async function visit(command: string, url: string, until: Promise<unknown>): Promise<void> {
  const profile = await mkdtemp(join(tmpdir(), "tickwork-firefox-"));
  const lines = Object.entries(PREFERENCES).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  await writeFile(join(profile, "user.js"), lines.join("\n"));
  const firefox = startChild(command, ["--headless", "--no-remote", "--profile", profile, url]);
  try {
    await firefox.during(until);
  } finally {
    await firefox.stop();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

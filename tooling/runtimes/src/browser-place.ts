import { join } from "node:path";
import { bundleProgram, type Outcome, type Place, type Program, TIME_LIMIT_MS } from "./program";
import { packageFolder } from "./project";
import { type Server, type Site, serve } from "./serve";

/** A browser. The page posts its own result, so a browser only has to open it. */
export interface Visitor {
  version: string;
  /** Keeps `url` open until the promise settles, and passes a rejection on. */
  visit(url: string, until: Promise<unknown>): Promise<void>;
}

export interface OpenBrowser extends Visitor {
  close(): Promise<void>;
}

export interface BrowserOptions {
  /** Runs in a dedicated worker rather than in the page. */
  inWorker?: boolean | undefined;
  /** Statements that run before the adapter is imported. */
  prelude?: string | undefined;
  /** Makes the page cross-origin isolated, which gives it a finer clock. */
  isolated?: boolean | undefined;
}

export const ISOLATION_HEADERS: Record<string, string> = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Serves a site, and the built browser package under /lib/, with a strict Content-Security-Policy. */
export function serveWithAdapter(site: Site): Promise<Server> {
  return serve({
    ...site,
    files: { "/favicon.ico": "", ...site.files },
    folders: { "/lib/": join(packageFolder("browser"), "dist"), ...site.folders },
    headers: { "Content-Security-Policy": "default-src 'self'", ...site.headers },
  });
}

/** Keeps a site open until its page posts, and gives the JSON that it posted. */
export async function visitForReport<Report>(
  browser: Visitor,
  site: Site,
  limitMs = TIME_LIMIT_MS,
): Promise<Report> {
  const served = { ...site };
  let limit: NodeJS.Timeout | undefined;
  const posted = new Promise<string>((resolve, reject) => {
    served.onPost = resolve;
    limit = setTimeout(() => reject(new Error("the page did not report in time")), limitMs);
  });
  const server = await serveWithAdapter(served);
  try {
    await browser.visit(server.url, posted);
    return JSON.parse(await posted);
  } finally {
    clearTimeout(limit);
    await server.close();
  }
}

/** The first result counts, so an uncaught error or a script that does not load ends the run. */
const REPORT = `
  const lines = [];
  globalThis.printLine = (line) => lines.push(line);
  globalThis.finish = (...problems) => fetch("/", { method: "POST", body: JSON.stringify({ lines, problems }) });
  addEventListener("error", (event) => finish("uncaught: " + (event.message ?? "a script did not load")), true);
  addEventListener("unhandledrejection", (event) => finish("unhandled: " + event.reason));`;
const START = 'import "/report.js"; import "/prelude.js"; import "/program.js";';
const START_WORKER = `
  globalThis.worker = new Worker("/start.js", { type: "module" });
  worker.onerror = (event) => event.message || finish("the worker did not load");`;

/** Runs a program from a plain module script, on the package's self-contained file. */
export function inBrowser(browser: Visitor, options: BrowserOptions = {}): Place {
  return async (program: Program): Promise<Outcome> => {
    const scripts = ["/report.js", options.inWorker ? "/start-worker.js" : "/start.js"];
    const files = {
      "/index.html": `<!doctype html>${scripts.map((src) => `<script type="module" src="${src}"></script>`).join("")}`,
      "/report.js": REPORT,
      "/start.js": START,
      "/start-worker.js": START_WORKER,
      "/prelude.js": options.prelude ?? "",
      "/program.js": bundleProgram(program, "/lib/standalone.js", "run(printLine).then(() => finish());"),
    };
    const site: Site = { files, headers: options.isolated ? ISOLATION_HEADERS : {} };
    return { version: browser.version, ...(await visitForReport<Omit<Outcome, "version">>(browser, site)) };
  };
}

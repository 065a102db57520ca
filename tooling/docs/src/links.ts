import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Problem } from "./problem";
import { readPage } from "./read-page";

/** Finds the relative links that lead to no file, or to no heading in it. Other sites are not asked. */
export function checkLinks(root: string, path: string): Problem[] {
  return readPage(join(root, path)).links.flatMap(({ line, target }) => {
    const cause = whyBroken(root, path, target);
    return cause ? [{ path, line, message: `broken link ${target}: ${cause}` }] : [];
  });
}

function whyBroken(root: string, from: string, target: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return undefined;
  const [name, anchor] = target.split("#").map(decodeURIComponent);
  const file = name ? join(root, name.startsWith("/") ? "" : dirname(from), name) : join(root, from);
  if (!existsSync(file)) return "no such file";
  if (!anchor || !file.endsWith(".md")) return undefined;
  return readPage(file).anchors.has(anchor) ? undefined : "no such heading";
}

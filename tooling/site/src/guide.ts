import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Comment, type DocumentReflection } from "typedoc";

/** The pages of docs/, in the order in which the README's tables link them. The others follow. */
export function findGuidePages(root: string): string[] {
  const rows = readFileSync(join(root, "README.md"), "utf8").match(/^\|.*/gm) ?? [];
  const linked = rows.join("").match(/(?<=\]\(docs\/)[^)#]+/g) ?? [];
  const present = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .sort();
  const ordered = new Set([...linked.filter((name) => present.includes(name)), ...present]);
  return [...ordered].map((name) => join(root, "docs", name));
}

/** Typedoc names a page after its file, or by front matter, which GitHub would show. */
export function nameByFirstHeading(page: DocumentReflection): void {
  const heading = /^# (.+)/m.exec(Comment.combineDisplayParts(page.content))?.[1];
  if (heading) page.name = heading.replaceAll("`", "");
}

import { readFileSync } from "node:fs";
import { type Page, parsePage } from "./markdown";

const DOC_COMMENT = /(^[ \t]*\/\*\*.*?\*\/)/ms;
const COMMENT_MARKS = /^[ \t]*(\/\*\*|\*(?!\/)) ?|[ \t]*\*\/$/gm;

/** Reads a Markdown file, or the doc comments of a TypeScript file as if they were one. */
export function readPage(file: string): Page {
  const text = readFileSync(file, "utf8");
  return parsePage(file.endsWith(".ts") ? docCommentsOf(text) : text);
}

/** The lines of code are emptied and not dropped, so that a problem is reported at its line in the source. */
function docCommentsOf(source: string): string {
  return source
    .split(DOC_COMMENT)
    .map((part, index) => part.replace(index % 2 ? COMMENT_MARKS : /.+/g, ""))
    .join("");
}

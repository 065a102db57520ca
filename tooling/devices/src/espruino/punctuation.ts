import { type NodePath, parseSync, types as t, traverse } from "@babel/core";

/** Valid ES5 that Espruino's parser refuses until some punctuation, which a minifier removes, is put back. */
export interface Omission {
  why: string;
  start: number;
  end: number;
  mended: string;
}

export function findOmissions(code: string): Omission[] {
  const found: Omission[] = [];
  const add = ({ node }: NodePath, why: string, mend: (text: string) => string): void => {
    const { start, end } = node as { start: number; end: number };
    found.push({ why, start, end, mended: mend(code.slice(start, end)) });
  };
  traverse(parseScript(code), {
    ReturnStatement(path): void {
      // A function's body is kept without its braces, and there a bare `return` runs into the end of input.
      const end = path.node.end as number;
      const bodyEnd = path.getFunctionParent()?.node.end as number;
      const isOpen = !path.node.argument && code[end - 1] !== ";" && code.slice(end, bodyEnd).trim() === "}";
      if (isOpen) add(path, "a last bare return needs its semicolon", () => "return;");
    },
    SequenceExpression(path): void {
      const isIndexOrCase = path.key === "property" || path.parentPath.isSwitchCase();
      if (!isIndexOrCase || path.node.extra?.parenthesized) return;
      add(path, "a comma in an index or a case needs parentheses", (text) => `(${text})`);
    },
    EmptyStatement(path): void {
      if (t.isDoWhileStatement(path.parent)) add(path, "an empty do needs braces", () => "{}");
    },
    UpdateExpression(path): void {
      if (path.node.prefix || !/^\s*\//.test(code.slice(path.node.end as number))) return;
      add(path, "a slash after ++ or -- starts a regex", (text) => `(${text})`);
    },
  });
  return found;
}

export function restorePunctuation(code: string): string {
  // One at a time, since one may lie within another.
  const [first] = findOmissions(code);
  return first ? restorePunctuation(code.slice(0, first.start) + first.mended + code.slice(first.end)) : code;
}

export function parseScript(code: string): t.File {
  return parseSync(code, { sourceType: "script", configFile: false, babelrc: false }) as t.File;
}

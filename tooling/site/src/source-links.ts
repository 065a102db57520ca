import { relative } from "node:path";
import {
  type CommentDisplayPart,
  type FileId,
  normalizePath,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import type { Problem } from "../../docs/src/problem";
import { fileOf, localName } from "./origin";

/** A link's text that is a name, `Class.member` or `call()`, in backticks. A file's name is not one. */
const NAME = /^`([\w$]+(?:\.(?!ts`)[\w$]+)?)(?:\(\))?`$/;

/**
 * Points each link such as [`Timer`](../packages/core/src/scheduler/timer.ts) at that name in the reference, and
 * returns those whose file declares no such name. The source file is what a reader of the plain Markdown gets.
 */
export function linkToReference(root: string, project: ProjectReflection): Problem[] {
  const names = project.getReflectionsByKind(ReflectionKind.SomeExport | ReflectionKind.SomeMember);
  const problems: Problem[] = [];
  const rewrite = (path: string, parts: CommentDisplayPart[]): void => {
    for (const [index, part] of parts.entries()) {
      // Typedoc has split the link into its text, "](" and its target.
      const name = parts[index - 1]?.text === "](" && NAME.exec(parts[index - 2]?.text ?? "")?.[1];
      const file = part.kind === "relative-link" && part.target && project.files.resolvePath(part.target);
      if (!name || !file || !/\/packages\/[^/]+\/src\/.+\.ts$/.test(file)) continue;
      const target = names.find((each) => localName(each) === name && filesOf(each).includes(file));
      if (target) part.target = registerLink(project, target);
      else
        problems.push({
          path,
          line: lineOf(parts, index),
          message: `${part.text} declares no documented ${name}`,
        });
    }
  };
  rewrite("README.md", project.readme ?? []);
  for (const page of project.documents ?? [])
    rewrite(relative(root, project.files.getReflectionPath(page) ?? ""), page.content);
  return problems;
}

/** A class may be put together from several files, and a member may be inherited. Any of those files will do. */
function filesOf(reflection: Reflection): (string | undefined)[] {
  const members = reflection.isDeclaration() ? (reflection.children ?? []) : [];
  const owner = reflection.parent?.kindOf(ReflectionKind.Module) ? [] : [reflection.parent as Reflection];
  return [reflection, ...members].map(fileOf).concat(owner.flatMap(filesOf));
}

/** Typedoc links to a reflection by a path that is registered for it, which need not exist. */
function registerLink({ files }: ProjectReflection, target: Reflection): FileId {
  const path = normalizePath(`/reference/${target.id}`);
  files.registerReflectionPath(path, target);
  return files.registerAbsolute(path).target;
}

function lineOf(parts: CommentDisplayPart[], index: number): number {
  return parts
    .slice(0, index)
    .map(({ text }) => text)
    .join("")
    .split("\n").length;
}

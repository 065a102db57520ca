import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { isUnexported } from "./unexported";

/** Replaces the names that an entry re-exports with one sentence for each entry that documents them. */
export function summariseReExports(project: ProjectReflection): void {
  const ownNames = (entry: DeclarationReflection): Reflection[] =>
    entry.children?.filter((child) => !child.isReference() && !isUnexported(child)) ?? [];
  const entries = project.getChildrenByKind(ReflectionKind.Module);
  for (const entry of entries) {
    const references = entry.children?.filter((child) => child.isReference()) ?? [];
    const targets = references.map((reference) => reference.tryGetTargetReflectionDeep());
    const lines = entries.flatMap((home): CommentDisplayPart[] => {
      const names = ownNames(home).filter((name) => targets.includes(name));
      if (home === entry || !names.length) return [];
      if (names.length === ownNames(home).length) return [text("\n- all of "), link(home)];
      return [text("\n- "), ...names.flatMap((name) => [link(name), text(", ")]), text("from "), link(home)];
    });
    if (!lines.length) continue;
    entry.comment ??= new Comment();
    entry.comment.summary.push(text("\n\nThis entry re-exports:\n"), ...lines);
    for (const reference of references) project.removeReflection(reference);
  }
}

function text(text: string): CommentDisplayPart {
  return { kind: "text", text };
}

function link(target: Reflection): CommentDisplayPart {
  return { kind: "inline-tag", tag: "@linkcode", text: target.name, target };
}

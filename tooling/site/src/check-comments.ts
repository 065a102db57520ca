import { type Comment, type DeclarationReflection, type ProjectReflection, ReflectionKind } from "typedoc";
import type { Problem } from "../../docs/src/problem";
import { localName, problemAt } from "./origin";
import { isUnexported } from "./unexported";

/** Finds the public names and members that have no doc comment, and the main calls that have no example. */
export function checkComments(root: string, project: ProjectReflection): Problem[] {
  const problems = (project.children ?? []).flatMap(withMembers).flatMap((each): Problem[] => {
    const comments = commentsOf(each);
    const name = each.kindOf(ReflectionKind.Module) ? each.name : localName(each);
    if (needsComment(each) && !comments.some(({ summary }) => summary.length))
      return [problemAt(root, each, `${name} has no doc comment`)];
    if (isMainCall(each) && !comments.some((comment) => comment.getTag("@example")))
      return [problemAt(root, each, `${name} is a main call, and has no @example`)];
    return [];
  });
  // A member is found again on each class that inherits it.
  return [...new Map(problems.map((problem) => [`${problem.path}:${problem.line}`, problem])).values()];
}

function withMembers(reflection: DeclarationReflection): DeclarationReflection[] {
  return isUnexported(reflection) ? [] : [reflection, ...(reflection.children ?? []).flatMap(withMembers)];
}

function commentsOf(reflection: DeclarationReflection): Comment[] {
  return [reflection, ...reflection.getAllSignatures()].flatMap(({ comment }) => comment ?? []);
}

/** A constructor has its class's comment, and an alias its target's. An entry needs one only if it is empty. */
function needsComment(reflection: DeclarationReflection): boolean {
  if (reflection.kindOf(ReflectionKind.Module)) return !reflection.children?.length;
  return !reflection.kindOf([ReflectionKind.Constructor, ReflectionKind.Reference]);
}

/** A function or class of a package's main entry, or a method of Scheduler that returns a timer or a promise. */
function isMainCall(reflection: DeclarationReflection): boolean {
  const owner = reflection.parent?.name ?? "";
  if (owner === "Scheduler") return /^(Timer|Promise)\b/.test(`${reflection.signatures?.[0]?.type}`);
  return reflection.kindOf([ReflectionKind.Function, ReflectionKind.Class]) && /^@[^/]+\/[^/]+$/.test(owner);
}

import {
  Comment,
  CommentTag,
  type Context,
  makeRecursiveVisitor,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  TypeScript as ts,
} from "typedoc";

const GROUP = "Types that are not exported";

/** Gives a page to each of our types that a public signature uses and no entry exports, beside its first user. */
export function addUnexportedTypes(context: Context): void {
  const { project, converter } = context;
  // Ids are given in order, so this also reaches the reflections that it adds.
  let lastId = Math.max(...Object.keys(project.reflections).map(Number));
  for (let id = project.id; id <= lastId; id++) {
    const user = project.getReflectionById(id);
    if (!user || lineage(user).some(isLeftOut)) continue;
    for (const type of typesUsedBy(user)) {
      const symbol = !type.reflection && ownSymbol(context, type);
      if (!symbol || context.getReflectionFromSymbol(symbol)) continue;
      const scope = context.withScope(
        lineage(user).find((each) => each.kindOf(ReflectionKind.Module)) ?? project,
      );
      scope.setActiveProgram(context.programs[0]);
      converter.permitDeferredConversion();
      converter.convertSymbol(scope, symbol);
      converter.finalizeDeferredConversion();
      markUnexported(context.getReflectionFromSymbol(symbol));
      lastId = Math.max(...Object.keys(project.reflections).map(Number));
    }
  }
}

/** Whether this is such a type, or a member of one. */
export function isUnexported(reflection: Reflection): boolean {
  return lineage(reflection).some((each) => each.comment?.getTag("@group")?.content[0]?.text === GROUP);
}

function markUnexported(reflection: Reflection | undefined): void {
  if (!reflection) return;
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: GROUP }]));
  reflection.comment.summary.push({ kind: "text", text: "\n\nThis type cannot be imported by its name." });
}

function lineage(reflection: Reflection): Reflection[] {
  return reflection.parent ? [reflection, ...lineage(reflection.parent)] : [reflection];
}

/** Typedoc removes these only after this step. */
function isLeftOut({ flags, comment }: Reflection): boolean {
  const isTagged = comment?.hasModifier("@hidden") || comment?.hasModifier("@internal");
  return flags.isPrivate || flags.isProtected || flags.isExternal || !!isTagged;
}

/** Base types are not among them, since typedoc lists inherited members on the heir's page. */
function typesUsedBy(reflection: Reflection): ReferenceType[] {
  const types: ReferenceType[] = [];
  if (reflection.isDeclaration() || reflection.isSignature() || reflection.isParameter())
    reflection.type?.visit(makeRecursiveVisitor({ reference: (type) => void types.push(type) }));
  return types;
}

function ownSymbol({ programs: [program] }: Context, { symbolId }: ReferenceType): ts.Symbol | undefined {
  const file = symbolId?.fileName && program?.getSourceFile(symbolId.fileName);
  if (!file || file.isDeclarationFile) return undefined;
  const node = file.statements.find((statement) => statement.getStart() === symbolId.pos);
  const name = node && ts.getNameOfDeclaration(node as ts.DeclarationStatement);
  return name && program?.getTypeChecker().getSymbolAtLocation(name);
}

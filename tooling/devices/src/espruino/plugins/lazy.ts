import { type NodePath, type PluginObj, types as t, template } from "@babel/core";

/**
 * A function takes about seven JsVars from the moment that it is defined, even while its text stays in flash. So the
 * functions of each source file in a folder named `lazy` are defined only when one of them is first called.
 */
export function defineLazily(): PluginObj {
  return {
    visitor: {
      Program(program): void {
        const files = lazyFiles(program);
        if (files.length) wrap(program, files);
      },
    },
  };
}

type Declaration = NodePath<t.FunctionDeclaration>;

function lazyFiles(program: NodePath<t.Program>): Declaration[][] {
  const files = new Map<string, Declaration[]>();
  let file = "";
  for (const statement of program.get("body")) {
    // esbuild starts each file's part of a bundle with its path.
    file =
      statement.node.leadingComments?.filter(({ value }) => /^ \S+\.[jt]s$/.test(value)).at(-1)?.value ??
      file;
    if (!file.includes("/lazy/") || statement.isImportDeclaration() || statement.isExportDeclaration())
      continue;
    if (!statement.isFunctionDeclaration())
      throw statement.buildCodeFrameError("Espruino: a lazy file may only declare functions");
    files.set(file, [...(files.get(file) ?? []), statement]);
  }
  return [...files.values()];
}

/** Each use becomes `get(n)`, which is short, since the interpreter reads it even where it is not reached. */
function wrap(program: NodePath<t.Program>, files: Declaration[][]): void {
  const get = program.scope.generateUid("get");
  const loaded = program.scope.generateUid("loaded");
  // The first is the loader itself.
  let count = 1;
  const offers = files.map((functions) => {
    const offered: t.Statement[] = [];
    for (const { node } of functions) {
      const { name } = node.id as t.Identifier;
      const uses = program.scope.getBinding(name)?.referencePaths ?? [];
      const outside = uses.filter((use) => !functions.some((inside) => inside.isAncestor(use)));
      if (!outside.length) continue;
      const index = t.numericLiteral(count++);
      offered.push(template.statement.ast`${loaded}[${index}] = ${name}`);
      for (const use of outside) use.replaceWith(template.expression.ast`${get}(${index})`);
    }
    return { functions, offered, end: t.numericLiteral(count) };
  });
  const cases = offers.map(
    ({ functions, offered, end }) => template.statement.ast`
      if (index < ${end})
        return (function () { ${functions.map(({ node }) => node)}; ${offered}; return ${loaded}[index]; })();`,
  );
  for (const each of files.flat()) each.remove();
  program.unshiftContainer(
    "body",
    template.statements.ast`
      var ${loaded} = [function (index) { ${cases} }];
      function ${get}(index) { return ${loaded}[index] || ${loaded}[0](index); }`,
  );
  program.scope.crawl();
}

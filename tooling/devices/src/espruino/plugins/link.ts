import { type PluginObj, types as t, template } from "@babel/core";

/** Where an imported name comes from on a board. */
export interface Link {
  module: string;
  property: string;
}

export interface Linker {
  importOf(source: string, name: string): Link;
  exportOf(name: string): string;
  /** A module that is required at each use, so that it loads only if one is reached. */
  rarelyUsed?: string | undefined;
}

/** Imports become `require()` and exports plain assignments: none of the usual helpers works on Espruino. */
export function linkModules(linker: Linker): PluginObj {
  return {
    visitor: {
      Program(program): void {
        const required = new Map<string, t.MemberExpression[]>();
        const exported: t.Statement[] = [];
        for (const statement of program.get("body")) {
          if (statement.isImportDeclaration()) {
            for (const specifier of statement.node.specifiers) {
              if (!t.isImportSpecifier(specifier)) {
                throw statement.buildCodeFrameError("Espruino: only named imports can be linked");
              }
              for (const use of program.scope.getBinding(specifier.local.name)?.referencePaths ?? []) {
                const link = linker.importOf(statement.node.source.value, nameOf(specifier.imported));
                const value = t.memberExpression(t.identifier("pending"), t.identifier(link.property));
                required.set(link.module, [...(required.get(link.module) ?? []), value]);
                if (use.parentPath?.isExportSpecifier()) Object.assign(use.parent, { local: value });
                else use.replaceWith(value);
              }
            }
          } else if (statement.isExportNamedDeclaration()) {
            // esbuild gathers the exports of a bundle in one list, after the imports.
            for (const specifier of statement.node.specifiers as t.ExportSpecifier[]) {
              const property = t.identifier(linker.exportOf(nameOf(specifier.exported)));
              const target = t.memberExpression(t.identifier("exports"), property);
              exported.push(t.expressionStatement(t.assignmentExpression("=", target, specifier.local)));
            }
          } else if (statement.isExportDeclaration()) {
            throw statement.buildCodeFrameError("Espruino: name each export");
          } else continue;
          statement.remove();
        }
        const requires = [...required].flatMap(([name, uses]) => {
          const call = template.expression.ast`require(${t.stringLiteral(name)})`;
          const isAtEachUse = uses.length === 1 || name === linker.rarelyUsed;
          const local = program.scope.generateUidIdentifier(name);
          for (const use of uses) use.object = t.cloneNode(isAtEachUse ? call : local);
          return isAtEachUse ? [] : template.statement.ast`var ${local} = ${call}`;
        });
        program.node.body = [...requires, ...program.node.body, ...exported];
        program.scope.crawl();
      },
    },
  };
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}

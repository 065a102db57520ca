import { type NodePath, type PluginObj, types as t, template } from "@babel/core";

/** Where an imported name comes from on a board. */
export interface Link {
  module: string;
  property: string;
}

export interface Linker {
  importOf(source: string, name: string): Link;
  exportOf(name: string): string;
  /** Whether to require a module at each use, so that it loads only if one is reached. */
  isSparing?: boolean;
  /** Exports that cannot be made until another module has loaded. The module itself must not use them. */
  dependentExports?: readonly string[] | undefined;
}

/**
 * Imports become `require()` and exports plain assignments: none of the usual helpers works on Espruino.
 *
 * The Web IDE runs each module as it sends it, in no fixed order. So what needs another module is tried at load, and
 * if that one has not arrived, is put off until its first use.
 */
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
            for (const { local, exported: as } of statement.node.specifiers as t.ExportSpecifier[]) {
              const property = linker.exportOf(nameOf(as));
              exported.push(
                linker.dependentExports?.includes(nameOf(as))
                  ? exportWhenPossible(property, takeValue(program, local))
                  : template.statement.ast`exports.${property} = ${local}`,
              );
            }
          } else if (statement.isExportDeclaration()) {
            throw statement.buildCodeFrameError("Espruino: name each export");
          } else continue;
          statement.remove();
        }
        const requires = [...required].flatMap(([name, uses]) => {
          const call = (): t.Expression => template.expression.ast`require(${t.stringLiteral(name)})`;
          const isAtEachUse = uses.length === 1 || linker.isSparing;
          const local = program.scope.generateUid(name);
          const load = program.scope.generateUid("load");
          for (const use of uses)
            use.object = isAtEachUse ? call() : template.expression.ast`${local} || ${load}()`;
          if (isAtEachUse) return [];
          return template.statements.ast`
            var ${local};
            function ${load}() { return ${local} = ${call()}; }
            try { ${load}(); } catch (notYet) {}`;
        });
        program.node.body = [...requires, ...program.node.body, ...exported];
        program.scope.crawl();
      },
    },
  };
}

/** The expression behind an exported name, whose declaration is removed. */
function takeValue(program: NodePath<t.Program>, local: t.Expression): t.Expression {
  const declarator = t.isIdentifier(local) ? program.scope.getBinding(local.name)?.path : undefined;
  if (!declarator?.isVariableDeclarator()) return local;
  const value = declarator.node.init as t.Expression;
  declarator.remove();
  return value;
}

function exportWhenPossible(property: string, value: t.Expression): t.Statement {
  return template.statement.ast`
    try {
      exports.${property} = ${value};
    } catch (notYet) {
      (function (made) {
        Object.defineProperty(exports, ${t.stringLiteral(property)}, {
          enumerable: true,
          get: function () { return made || (made = ${value}); },
        });
      })();
    }`;
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}

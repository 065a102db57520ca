import { type PluginObj, types as t } from "@babel/core";

/** Turns the core's `printable(Class, …)` into `Class`. Espruino's console has no hook for it to fill. */
export function dropPrintable(): PluginObj {
  return {
    visitor: {
      CallExpression(path): void {
        const [Class] = path.node.arguments;
        if (!t.isIdentifier(Class) || !path.get("callee").isIdentifier({ name: "printable" })) return;
        const { parent, scope } = path;
        path.replaceWith(Class);
        if (!t.isVariableDeclarator(parent) || !t.isIdentifier(parent.id)) return;
        // A second name for the class would cost a JsVar.
        for (const use of scope.getBinding(parent.id.name)?.referencePaths ?? []) {
          use.replaceWith(t.cloneNode(Class));
        }
      },
    },
  };
}

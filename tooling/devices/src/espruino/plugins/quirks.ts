import { type NodePath, type PluginObj, types as t, template } from "@babel/core";
import { MISSING_GLOBALS } from "../missing";

const objectOrEmpty = template.expression(
  'typeof VALUE == "object" || typeof VALUE == "function" ? VALUE : {}',
);

/** Settles each `typeof` test for a built-in that Espruino lacks, so that the code behind it can be dropped. */
export function foldFeatureTests(): PluginObj {
  return {
    visitor: {
      UnaryExpression(path): void {
        const { operator, argument } = path.node;
        if (operator !== "typeof" || !t.isIdentifier(argument)) return;
        if (MISSING_GLOBALS.includes(argument.name) && !path.scope.getBinding(argument.name)) {
          path.replaceWith(t.stringLiteral("undefined"));
        }
      },
    },
  };
}

/** Drops a constructor's `this._x = undefined`, which gives V8 one shape for all but costs a JsVar here. */
export function dropEmptyFields(): PluginObj {
  const isEmptyField = (statement: t.Statement): boolean => {
    if (!t.isExpressionStatement(statement) || !t.isAssignmentExpression(statement.expression)) return false;
    const { left, right } = statement.expression;
    if (!t.isMemberExpression(left) || !t.isThisExpression(left.object)) return false;
    const isUndefined = t.isUnaryExpression(right, { operator: "void" }) && t.isLiteral(right.argument);
    return isUndefined && t.isIdentifier(left.property) && left.property.name.startsWith("_");
  };
  return {
    visitor: {
      ClassMethod(path): void {
        const { kind, body } = path.node;
        // A subclass might be clearing what its base has set.
        if (kind !== "constructor" || (path.parentPath.parent as t.Class).superClass) return;
        body.body = body.body.filter((statement) => !isEmptyField(statement));
      },
    },
  };
}

/** Rewrites the ES5 that Espruino runs wrongly. It comes after the compressor, which would undo it. */
export function avoidQuirks(): PluginObj {
  return {
    visitor: {
      AssignmentExpression(path): void {
        const { operator, left, right } = path.node;
        if (!readsTargetLate(path) || !isPlainTarget(left)) return;
        const value = t.binaryExpression(operator.slice(0, -1) as "+", t.cloneNode(left), right);
        path.replaceWith(t.assignmentExpression("=", left, value));
      },
      MemberExpression(path): void {
        if (!probesByIndex(path) || !isPlainTarget(path.node.object)) return;
        path.node.object = objectOrEmpty({ VALUE: path.node.object });
      },
      NumericLiteral(path): void {
        if (path.key === "key" || !isMisparsed(path.node.value)) return;
        const [mantissa = "", exponent = 0] = String(path.node.value).split("e");
        const [whole, decimals = ""] = mantissa.split(".");
        const numerator = Number(whole + decimals);
        const denominator = Number(`1e${decimals.length - Number(exponent)}`);
        if (numerator / denominator !== path.node.value) return;
        // The call keeps the Web IDE's minifier from working it out again.
        path.replaceWith(template.expression.ast`Math.abs(${`${numerator}`}) / ${`${denominator}`}`);
      },
    },
  };
}

/** Espruino sums a fraction digit by digit, so that `0.3 !== 3 / 10`. A half is safe. */
export function isMisparsed(value: number): boolean {
  return value % 0.5 !== 0 && Number.isFinite(value);
}

/** In `x += f()`, Espruino reads `x` after the call. */
export function readsTargetLate(path: NodePath<t.AssignmentExpression>): boolean {
  let hasEffect = false;
  t.traverseFast(path.node.right, (node) => {
    hasEffect ||= /^(Call|New|Assignment|Update)Expression$/.test(node.type);
  });
  return hasEffect && path.node.operator !== "=" && !isOutOfReach(path);
}

/** Whether the target is a variable that neither the right side nor another function assigns. */
function isOutOfReach(path: NodePath<t.AssignmentExpression>): boolean {
  const { left } = path.node;
  const binding = t.isIdentifier(left) ? path.scope.getBinding(left.name) : undefined;
  const home = binding?.scope.getFunctionParent();
  return !!binding?.constantViolations.every(
    (write) => write.scope.getFunctionParent() === home && !write.isDescendant(path),
  );
}

/** `typeof x[key]` asks about a value of any type, and on a primitive Espruino throws if the key is missing. */
export function probesByIndex({ node, parent }: NodePath<t.MemberExpression>): boolean {
  const isGuarded = t.isConditionalExpression(node.object) && t.isObjectExpression(node.object.alternate);
  return node.computed && !isGuarded && t.isUnaryExpression(parent, { operator: "typeof" });
}

function isPlainTarget(node: t.Node): node is t.Expression & t.LVal {
  if (t.isMemberExpression(node)) return isPlainTarget(node.object) && isPlainTarget(node.property);
  return t.isIdentifier(node) || t.isThisExpression(node) || t.isLiteral(node);
}

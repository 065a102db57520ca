import { createRequire } from "node:module";
import { type PluginItem, type TransformOptions, transformSync } from "@babel/core";
import { minify_sync as minify } from "terser";
import { flatClasses } from "./plugins/classes";
import { hoistDeclarations } from "./plugins/hoist";
import { defineLazily } from "./plugins/lazy";
import { type Linker, linkModules } from "./plugins/link";
import { dropPrintable } from "./plugins/printable";
import { avoidQuirks, dropEmptyFields, foldFeatureTests } from "./plugins/quirks";
import { restorePunctuation } from "./punctuation";

const { resolve } = createRequire(import.meta.url);
const spreadByAssign: PluginItem = [
  resolve("@babel/plugin-transform-object-rest-spread"),
  { useBuiltIns: true },
];
const presetEnv: PluginItem = [
  resolve("@babel/preset-env"),
  {
    targets: { ie: "11" },
    modules: false,
    exclude: ["transform-typeof-symbol", "transform-function-name"],
  },
];

// Each of these spares a helper that needs Symbol.
const assumptions = {
  iterableIsArray: true,
  ignoreFunctionLength: true,
  ignoreToPrimitiveHint: true,
  mutableTemplateObject: true,
  noDocumentAll: true,
  objectRestNoSymbols: true,
  pureGetters: true,
  setComputedProperties: true,
  setSpreadProperties: true,
};

/** Turns one bundled ES2020 module into ES5 for Espruino. `findBanned` tells what that could not mend. */
export function lower(bundle: string, linker: Linker): string {
  let code = transform(bundle, { plugins: [defineLazily, dropPrintable] });
  code = transform(code, { plugins: [linkModules(linker), foldFeatureTests, dropEmptyFields] });
  // Without comments, because the compressor will not inline a call that is marked as pure.
  code = transform(code, { plugins: [flatClasses], comments: false });
  code = transform(code, { plugins: [spreadByAssign], presets: [presetEnv], assumptions });
  code = compress(code);
  code = transform(code, { plugins: [avoidQuirks] });
  code = transform(code, { plugins: [hoistDeclarations] });
  const format = { ascii_only: true };
  return restorePunctuation(
    minify(code, { ecma: 5, toplevel: true, compress: false, format }).code as string,
  );
}

function compress(code: string): string {
  // A function that is moved into its one caller would be defined anew, or skipped over, at every call.
  const compress = { passes: 3, reduce_funcs: false };
  return minify(code, { ecma: 5, toplevel: true, mangle: false, compress }).code as string;
}

function transform(code: string, options: TransformOptions): string {
  return transformSync(code, { configFile: false, babelrc: false, compact: false, ...options })
    ?.code as string;
}

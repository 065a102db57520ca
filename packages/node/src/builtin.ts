// In the CommonJS build, V8 would tie the wrapper of a default import to Jest's first test file, and keep that file.
import { Module } from "node:module";

/**
 * One of Node's modules, or undefined if there is none of that name. An import would load it at once, run all its
 * lazy getters, and fix its named exports for the whole program.
 */
export const builtin: typeof process.getBuiltinModule =
  process.getBuiltinModule ??
  // Node before 20.16 and older versions of Bun lack that function.
  ((name: string): unknown =>
    Module.isBuiltin(name) ? Module.createRequire(process.execPath)(name) : undefined);

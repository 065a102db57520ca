// This package has no default import of Node's modules. The CommonJS build would wrap one in an object whose hidden
// class V8 shares between contexts, and that would keep Jest's first test file in memory.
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

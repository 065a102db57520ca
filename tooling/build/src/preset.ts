import type { Options } from "tsup";
import { exportedSources } from "./exports";

/** A chunk has no side effects, so importing it for those alone does nothing but make a user's bundler warn. */
const dropBareChunkImports: NonNullable<Options["plugins"]>[number] = {
  name: "drop-bare-chunk-imports",
  // The empty line stays, and so the source map holds.
  renderChunk: (code: string) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";$/gm, "") }),
};

/**
 * How every package is built: ES2022 modules with types and source maps, readable rather than minified. The entries
 * are those that package.json exports. What two of them import is one chunk, so they share its state.
 */
export function library(options: Options = {}): Options {
  return {
    entry: options.entry ?? exportedSources(),
    format: "esm",
    target: "es2022",
    platform: "neutral",
    dts: true,
    sourcemap: true,
    clean: true,
    silent: true,
    // Deno resolves Node's modules only with their prefix.
    removeNodeProtocol: false,
    plugins: [dropBareChunkImports],
    ...options,
  };
}

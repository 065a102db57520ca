import { join } from "node:path";
import { fileURLToPath } from "node:url";

declare const __webpack_require__: unknown;
declare const __non_webpack_require__: NodeJS.Require;

/**
 * Next.js bundles this package into its server, and leaves the addon in node_modules. In that server, which already runs
 * code from there, this returns the path of the package's module as it is installed.
 */
export function moduleBesideNext(): string | undefined {
  if (process.env.NEXT_RUNTIME !== "nodejs") return undefined;
  try {
    // File tracers read this line, whether or not it would run, and so deploy the addon. Next.js uses one.
    join(__dirname, "../prebuilds");
    // Turbopack's `import.meta.url` follows the deployment. Webpack's is a path on the build machine, but webpack drops
    // the branch that it does not take.
    return typeof __webpack_require__ === "function"
      ? __non_webpack_require__.resolve("@tickwork/node")
      : fileURLToPath(import.meta.url);
  } catch {
    return undefined;
  }
}

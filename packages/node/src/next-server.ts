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
    // Webpack would write a path of the build machine for `import.meta.url`, but drops the branch that it does not take.
    // Only under Turbopack, for which Next.js defines `process.turbopack`, does that URL follow the deployment.
    return typeof __webpack_require__ === "function"
      ? __non_webpack_require__.resolve("@tickwork/node")
      : (process as { turbopack?: true }).turbopack && fileURLToPath(import.meta.url);
  } catch {
    return undefined;
  }
}

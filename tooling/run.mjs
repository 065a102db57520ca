// Every root script comes through here. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { runTests } from "./test-run/src/run-tests.mjs";
import { testedPackages } from "./test-run/src/tested-packages.mjs";
import { TIER_NOTES } from "./test-run/src/tiers.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
/** @type {string} */
const pnpmVersion = JSON.parse(readFileSync(`${root}package.json`, "utf8")).packageManager;
/** @type {NodeJS.ProcessEnv} */
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
// npm hands its flags down to `prepare`, but these are meant for the user's install and not for this build.
for (const flag of ["dry_run", "global", "location", "omit", "package_lock_only"])
  delete env[`npm_config_${flag}`];

/** The published packages and what builds them, which leaves out the runtimes that only test them. */
const PUBLISHED = "{./packages/*}";
const SCOPE = "@tickwork/";
const COMBINE = "tooling/release/src/combine.ts";
const CROSS_BUILD = "packages/node/scripts/cross-build.ts";
const CONFORMANCE = "tooling/runtimes/src/main.ts";
const SITE = "tooling/site/src/main.ts";
const TSX = ["--import", "tsx"];
const isWindows = process.platform === "win32";

/**
 * Runs a command, and ends this process with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {boolean} [quiet] Show the output only on failure, so that `--json` stays clean.
 */
function run(command, args, quiet = false) {
  const result = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    maxBuffer: Infinity,
    shell: isWindows && command === "npx",
  });
  if (result.status === 0) return;
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  else if (quiet) console.error(`${result.stdout}${result.stderr}`);
  process.exit(result.status ?? 1);
}

/**
 * @param {string[]} args
 * @param {boolean} [quiet]
 */
function pnpm(args, quiet) {
  run("npx", ["--yes", pnpmVersion, ...args], quiet);
}

/**
 * Installs and builds some workspace packages with what they depend on, or else everything.
 * @param {string} [selector]
 * @param {string[]} [except] Packages to leave out of everything.
 */
function setUp(selector, except = []) {
  const only = selector ? [`--filter=${selector}...`] : except.map((name) => `--filter=!${name}`);
  const install = ["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
  showStatus("Installing…");
  pnpm([...install, ...only, ...(selector ? ["--filter=tickwork"] : [])], true);
  showStatus("Building…");
  pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only", ...only], true);
  showStatus("");
  if (!selector) runTypeScript(COMBINE, []);
}

/**
 * Replaces a terminal's last line, and leaves the cursor at its start.
 * @param {string} text
 */
function showStatus(text) {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${text}\r`);
}

/**
 * @param {string} file
 * @param {string[]} args
 */
function runTypeScript(file, args) {
  run(process.execPath, [...TSX, file, ...args]);
}

/**
 * Runs one tier of every package's tests and of the conformance suite.
 * @param {import("./test-run/src/tiers.mjs").Tier} tier
 */
async function testTier(tier) {
  const all = testedPackages(root);
  // A suite with only wide tests may bring whole runtimes, which take long to download.
  const onlyWide = all.filter(({ group, tiers }) => group === "tests" && !tiers.includes("quick"));
  setUp(undefined, tier === "quick" ? onlyWide.map(({ name }) => SCOPE + name) : []);
  const packages = all.filter(({ tiers }) => tiers.includes(tier));
  const suite = {
    name: "the suite on each runtime",
    command: process.execPath,
    args: [...TSX, CONFORMANCE],
    cwd: root,
  };
  const steps = [...packages.map((each) => testStep(each, [])), suite];
  if (!(await runTests(steps, { env: { ...env, TEST_TIER: tier }, note: TIER_NOTES[tier] })))
    process.exitCode = 1;
}

/**
 * Runs one package's tests, in both tiers.
 * @param {string[]} args The package's name, and then Vitest's arguments.
 */
async function testPackage([wanted = "", ...args]) {
  const all = testedPackages(root);
  const named = (/** @type {string} */ name) => all.find((each) => each.name === name);
  const name = wanted.replace(SCOPE, "");
  const chosen = named(name) ?? named(`${name}-tests`);
  if (!chosen) {
    console.error(`Unknown package "${wanted}": expected one of ${all.map((each) => each.name).join(", ")}`);
    process.exit(2);
  }
  // The tests in tooling/ and tests/ use more of the workspace than they depend on.
  setUp(["tooling", "tests"].includes(chosen.group) ? undefined : SCOPE + chosen.name);
  if (!(await runTests([testStep(chosen, args)], { env }))) process.exitCode = 1;
}

/**
 * @param {import("./test-run/src/tested-packages.mjs").TestedPackage} tested
 * @param {string[]} args
 * @returns {import("./test-run/src/run-tests.mjs").Step}
 */
function testStep({ name, folder }, args) {
  // npm starts seconds sooner than a pnpm that npx has to look up.
  return { name, command: "npm", args: ["test", "--", ...args], cwd: folder, shell: isWindows };
}

function warnWithoutAddon() {
  if (existsSync(`${root}packages/node/prebuilds/${process.platform}-${process.arch}/tickwork.node`)) return;
  console.error(
    "The addon was not built for this machine: it needs a C compiler. Node will run on setTimeout.",
  );
}

/** @type {Record<string, (args: string[]) => unknown>} */
const tasks = {
  start(args) {
    setUp("@tickwork/jitter");
    run(process.execPath, ["apps/jitter/dist/main.js", ...args]);
  },
  build() {
    setUp();
  },
  check() {
    setUp();
    pnpm(["exec", "biome", "ci", "--error-on-warnings"]);
    pnpm(["exec", "turbo", "run", "typecheck", "--output-logs=errors-only"]);
    runTypeScript(SITE, ["--check"]);
  },
  test: (args) => (args.length ? testPackage(args) : testTier("quick")),
  "test:all": (args) => (args.length ? testPackage(args) : testTier("wide")),
  conformance(args) {
    setUp();
    runTypeScript(CONFORMANCE, args);
  },
  bench(args) {
    setUp();
    runTypeScript("tooling/bench/src/main.ts", args);
  },
  compare(args) {
    setUp("@tickwork/compare");
    runTypeScript("tooling/compare/src/main.ts", args);
  },
  docs(args) {
    setUp();
    runTypeScript(SITE, args);
  },
  pack([folder]) {
    setUp(PUBLISHED);
    runTypeScript(CROSS_BUILD, []);
    const destination = folder ? resolve(env.INIT_CWD ?? "", folder) : `${root}tarballs`;
    pnpm([`--filter=${PUBLISHED}`, "pack", `--pack-destination=${destination}`], true);
    console.log(`Packed into ${destination}`);
    warnWithoutAddon();
  },
  "release:version"() {
    setUp(PUBLISHED);
    pnpm(["exec", "changeset", "version"]);
    // The root takes the packages' version.
    runTypeScript(COMBINE, ["--manifest"]);
  },
  "release:publish"() {
    setUp(PUBLISHED);
    runTypeScript(CROSS_BUILD, ["--all"]);
    runTypeScript("tooling/release/src/add-address.ts", []);
    // This skips the versions that the registry has, so a release that stopped halfway can be run again.
    pnpm([`--filter=${PUBLISHED}`, "publish", "--no-git-checks"]);
    pnpm(["exec", "changeset", "tag"]);
  },
  "release:rehearse": () => testPackage(["shipping", "test/publish", "--reporter=verbose"]),
  // npm runs this in its clone when it installs from git, and then packs the root as `tickwork`.
  prepare() {
    setUp(PUBLISHED);
    runTypeScript(COMBINE, ["--manifest"]);
    warnWithoutAddon();
  },
  playground(args) {
    setUp("@tickwork/playground");
    pnpm(["--filter=@tickwork/playground", "run", "dev", ...args]);
  },
};

const [name = "", ...args] = process.argv.slice(2);
const task = tasks[name];
if (!task) throw new Error(`Unknown task "${name}": expected one of ${Object.keys(tasks).join(", ")}`);
await task(args);

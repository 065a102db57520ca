// node load-probe.cjs <import|require> <files…> loads the files, and prints the names of what that changed.
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");

const [how, ...files] = process.argv.slice(2);
const load = (file) => (how === "import" ? import(pathToFileURL(file).href) : require(file));
const isObject = (value) => Object(value) === value;

function* descriptors() {
  if (process.platform !== "linux") return;
  for (const fd of fs.readdirSync("/proc/self/fd")) {
    try {
      yield [`descriptor ${fd}`, [fs.readFileSync(`/proc/self/fdinfo/${fd}`, "utf8").match(/flags.*/)[0]]];
    } catch {
      // It has been closed since, as the one that listed the folder has.
    }
  }
}

/** Reads no getter, since that of `process.stdin` is itself a change. */
function* properties(path, owner, depth) {
  for (const key of Reflect.ownKeys(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    const name = `${path}.${String(key)}`;
    yield [name, Object.values(descriptor)];
    const { value } = descriptor;
    if (depth && isObject(value) && ![globalThis, process].includes(value))
      yield* properties(name, value, depth - 1);
  }
}

function snapshot() {
  return new Map([
    ...descriptors(),
    ...properties("globalThis", globalThis, 2),
    ["process", Reflect.ownKeys(process)],
    ["listeners", process.eventNames()],
    ["handles", [...process.getActiveResourcesInfo(), process._getActiveHandles().length]],
  ]);
}

function differences(before, after) {
  const isSame = (a, b) => a && b && a.length === b.length && a.every((each, i) => Object.is(each, b[i]));
  const names = new Set([...before.keys(), ...after.keys()]);
  return [...names].filter((name) => !isSame(before.get(name), after.get(name)));
}

/** Lets the loader's own requests end. */
const settle = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));

async function main() {
  // Node makes some globals on first use, which a program cannot tell from their having been there.
  for (const key of Reflect.ownKeys(globalThis)) if (/^[A-Z]/.test(String(key))) void globalThis[key];
  // Some hosts lack this property, and to write its old value back would then add it.
  delete Error.prepareStackTrace;
  await load(require.resolve("./empty.mjs"));
  await settle();
  const earlier = snapshot();
  const before = snapshot();
  for (const file of files) await load(file);
  await settle();
  // A few of Bun's properties have a new value each time that they are read.
  const restless = differences(earlier, before);
  const changed = differences(before, snapshot()).filter((name) => !restless.includes(name));
  const outermost = changed.filter((name) => !changed.some((other) => name.startsWith(`${other}.`)));
  fs.writeSync(1, JSON.stringify(outermost.sort()));
}

main();

// node stdio-probe.cjs <import|require> <files…> loads the files, and prints which standard streams that changed.
// It is apart from load-probe.cjs, which reads Node's lazy globals first: `FormData` alone changes the streams.
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");

const [how, ...files] = process.argv.slice(2);
const load = (file) => (how === "import" ? import(pathToFileURL(file).href) : require(file));
const flagsOf = (fd) => fs.readFileSync(`/proc/self/fdinfo/${fd}`, "utf8").match(/flags.*/)[0];

async function main() {
  const before = [0, 1, 2].map(flagsOf);
  for (const file of files) await load(file);
  fs.writeSync(1, JSON.stringify([0, 1, 2].filter((fd) => flagsOf(fd) !== before[fd])));
}

main();

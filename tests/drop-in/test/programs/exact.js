// Prints how the global timers do where they differ from the host's. The core tests drift, in virtual time.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

let longRan = false;
const long = [2 ** 31, 1e15, Infinity].flatMap((ms) =>
  [setTimeout, setInterval].map((start) =>
    start(() => {
      longRan = true;
    }, ms),
  ),
);

const early = [];
for (let index = 0; index < 150; index++) {
  const ms = [1, 0.3, 2, 1.7][index % 4];
  const start = performance.now();
  await sleep(ms);
  if (performance.now() - start < ms - 0.001) early.push(ms);
}

// Set again if the thread was held up between the two.
let byFraction;
for (let isQuick = false; !isQuick; ) {
  byFraction = [];
  const start = performance.now();
  for (const ms of [0.9, 0.2]) setTimeout(() => byFraction.push(ms), ms);
  isQuick = performance.now() - start < 0.5;
  await sleep(3);
}

const earlyInSeries = [];
await new Promise((resolve) => {
  const start = performance.now();
  let runs = 0;
  setInterval(function () {
    if (performance.now() - start < ++runs * 1.5 - 0.001) earlyInSeries.push(runs);
    if (runs === 60) resolve(clearInterval(this));
  }, 1.5);
});

for (const handle of long) clearTimeout(handle);
console.log(JSON.stringify({ early, byFraction, longRan, earlyInSeries }));

// Plays seeded scenes of every call on the driver that RULES_DRIVER names, and prints the breaches as JSON.
// It has a process to itself, since fakes and uncaught errors are global.
import { CALLS } from "./calls.js";
import { choose } from "./choices.js";
import { DRIVERS } from "./drivers.js";
import { RULES } from "./rules.js";
import { play } from "./scene.js";

const SCENES_FOR_EACH_CALL = 24;
const { RULES_DRIVER: driver, SEED: seed = "1", SCALE: scale = "1" } = process.env;

const makeWorld = await DRIVERS[driver]();
const names = Object.keys(CALLS);
const breaches = new Map();
let runs = 0;

for (const name of names) {
  for (let scene = 0; scene < SCENES_FOR_EACH_CALL * scale; scene++) {
    const plan = choose(`${seed} ${driver} ${name} ${scene}`, name, names);
    const record = await play(makeWorld, plan);
    runs += record.runs.length;
    for (const [rule, check] of Object.entries(RULES)) {
      for (const breach of check(record)) {
        // The first of each kind is enough to go on.
        const kind = `${rule} ${breach.replace(/-?[\d.]+(e-\d+)?/g, "")}`;
        if (!breaches.has(kind)) breaches.set(kind, `${rule}: ${breach}, in ${JSON.stringify(plan)}`);
      }
    }
  }
}
console.log(JSON.stringify({ runs, breaches: [...breaches.values()] }));

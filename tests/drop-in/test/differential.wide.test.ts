import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { DENOS, describeOn, NODES, run, WITHOUT_ADDON } from "./runtimes";

const firstSeed = Number(process.env.SEED ?? 1);
const count = Math.ceil(100 * Number(process.env.SCALE ?? 1));

async function runPrograms(command, job) {
  const result = await run(command, "test/programs/random.js", JSON.stringify(job));
  expect(result).toMatchObject({ status: 0, stderr: "" });
  return result.stdout.split("\n").map((line) => JSON.parse(line));
}

function compare({ plain, command }, without = []) {
  const runBoth = (seeds) =>
    Promise.all([plain, command].map((each) => runPrograms(each, { seeds, without })));

  test(`${count} random programs print the same as on the host's timers`, async () => {
    const [expected, got] = await runBoth(Array.from({ length: count }, (_, index) => firstSeed + index));
    expect(expected.flatMap(({ lines }) => lines).length).toBeGreaterThan(8 * count);

    // Now and then two runs differ on the host itself, by when its millisecond turns. A fault differs every time.
    const unlike = expected.filter((program, index) => !isDeepStrictEqual(program, got[index]));
    expect(unlike.length).toBeLessThanOrEqual(count / 20);
    for (const { seed } of unlike) {
      const [again, gotAgain] = await runBoth([seed, seed, seed]);
      const match = gotAgain.find((each) => again.some((other) => isDeepStrictEqual(each, other)));
      expect(match ?? gotAgain[0]).toEqual(match ?? again[0]);
    }
  });
}

describeOn(NODES, (runtime) => compare(runtime));
// The driver's own timeout may come between a callback that threw and the next, and so let its jobs run.
describeOn([WITHOUT_ADDON], (runtime) => compare(runtime, ["overdue throw"]));
// Deno orders overdue timers in its own way, reports no rejection between two immediates, and lets `refresh` revive a cleared timer.
describeOn(DENOS, (runtime) => compare(runtime, ["overdue", "reject", "refresh"]));

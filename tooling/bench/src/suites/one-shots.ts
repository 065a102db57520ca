import { runWorker } from "../processes";
import { byTurns, type Case, type Suite } from "../suite";
import type { ThroughputJob } from "../workers/throughput";
import { BOTH, DELAYS } from "./costs";

type Life = ThroughputJob["life"];

const LIVES: Life[] = ["cancel", "fire"];
const LIFE_NAMES = { cancel: "Set, restart and cancel", fire: "Set and fire" };

function lifeCase(name: string, job: Omit<ThroughputJob, "contender">): Case {
  return byTurns(name, BOTH, (contender) => runWorker<ThroughputJob>("throughput", { ...job, contender }));
}

function atEverySize(life: Life): Case[] {
  return [1, 10_000, 100_000, 1_000_000].flatMap((size) =>
    DELAYS.map((delays) => lifeCase(`${size.toLocaleString("en")}, ${delays}`, { life, size, delays })),
  );
}

export const cancel: Suite = {
  title: LIFE_NAMES.cancel,
  columns: { set: "Set ns", restart: "Restart ns", cancel: "Cancel ns", life: "Whole life ns" },
  ratioOf: "life",
  cases: atEverySize("cancel"),
};

export const fire: Suite = {
  title: LIFE_NAMES.fire,
  columns: { set: "Set ns", fire: "Fire ns", life: "Whole life ns" },
  ratioOf: "life",
  cases: atEverySize("fire"),
};

export const lives: Suite = {
  title: "The whole lives of 100,000 one-shots",
  columns: {
    set: "Set ns",
    restart: "Restart ns",
    cancel: "Cancel ns",
    fire: "Fire ns",
    life: "Whole life ns",
  },
  ratioOf: "life",
  hasMean: true,
  cases: LIVES.flatMap((life) =>
    DELAYS.map((delays) => lifeCase(`${LIFE_NAMES[life]}, ${delays}`, { life, size: 100_000, delays })),
  ),
};

export const scaling: Suite = {
  title: "Ten times the timers, on Tickwork with mixed delays",
  columns: { life: "Whole life ns", total: "All of them, ms" },
  ratioOf: "total",
  cases: LIVES.map((life) =>
    byTurns(LIFE_NAMES[life], ["10,000", "100,000", "1,000,000"], async (count) => {
      const size = Number(count.replaceAll(",", ""));
      const job = { contender: "Tickwork", life, size, delays: "mixed" } as const;
      const costs = await runWorker<ThroughputJob, { life: number }>("throughput", job);
      return { life: costs.life, total: (costs.life * size) / 1e6 };
    }),
  ),
};

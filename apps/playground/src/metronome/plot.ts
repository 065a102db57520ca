import type uPlot from "uplot";
import { axis, createChart, formatNumber, themed, xAxis } from "../chart";
import { byId, type Colour, element, tinted } from "../dom";
import type { Click } from "./beats";

const TIMERS = { setInterval: "orange", Tickwork: "blue" } satisfies Record<string, Colour>;
const NAMES = Object.keys(TIMERS) as TimerName[];
const WINDOW_SECONDS = 20;

export type TimerName = keyof typeof TIMERS;

export interface Plot {
  add(timer: TimerName, click: Click): void;
  /** Marks a time when the page was blocked, in milliseconds of the context's time. */
  shade(from: number, to: number): void;
  clear(): void;
}

/** Each click's error over the last seconds, and a table of the totals. */
export function createPlot(): Plot {
  let clicks: (Click & { timer: TimerName })[] = [];
  let blocks: [number, number][] = [];
  let totals = new Map<TimerName, { count: number; last: number; worst: number }>();

  const chart = createChart(byId("click-chart"), {
    scales: {
      x: { time: false, range: () => lastSeconds((clicks.at(-1)?.at ?? 0) / 1000) },
      y: { range: (_chart, min, max) => [Math.min(-10, min * 1.15), Math.max(40, max * 1.15)] },
    },
    axes: [xAxis(" s"), axis(" ms", { size: 64 })],
    series: [
      {},
      ...NAMES.map((name) => ({
        paths: () => null,
        points: { show: true, size: 7, width: 0, fill: themed(TIMERS[name]) },
      })),
    ],
    hooks: { drawAxes: [(drawn) => shadeBlocks(drawn, blocks)] },
  });

  function draw(): void {
    // The empty point gives a chart with no clicks its axes.
    chart.setData([
      [0, ...clicks.map(({ at }) => at / 1000)],
      ...NAMES.map((name) => [null, ...clicks.map(({ timer, error }) => (timer === name ? error : null))]),
    ]);
    const rows = NAMES.map((name) => {
      const total = totals.get(name);
      const errors = [total?.last, total?.worst].map((ms) =>
        ms === undefined ? "–" : `${formatNumber(ms, 1)} ms`,
      );
      const cells = [formatNumber(total?.count ?? 0), ...errors].map((text) => element("td", {}, text));
      return tinted(TIMERS[name], element("tr", {}, element("th", { scope: "row" }, name), ...cells));
    });
    byId("click-totals").replaceChildren(...rows);
  }

  draw();
  return {
    add(timer, click): void {
      const { count, worst } = totals.get(timer) ?? { count: 0, worst: 0 };
      totals.set(timer, {
        count: count + 1,
        last: click.error,
        worst: Math.max(worst, Math.abs(click.error)),
      });
      const oldest = click.at - WINDOW_SECONDS * 1000;
      clicks = [...clicks.filter(({ at }) => at > oldest), { ...click, timer }].sort((a, b) => a.at - b.at);
      blocks = blocks.filter(([, to]) => to > oldest);
      draw();
    },
    shade(from, to): void {
      blocks.push([from, to]);
    },
    clear(): void {
      clicks = [];
      blocks = [];
      totals = new Map();
      draw();
    },
  };
}

function lastSeconds(latest: number): [number, number] {
  const end = Math.max(WINDOW_SECONDS, latest + 0.5);
  return [end - WINDOW_SECONDS, end];
}

function shadeBlocks(chart: uPlot, blocks: [number, number][]): void {
  const { ctx, bbox } = chart;
  const xOf = (ms: number): number => Math.max(bbox.left, chart.valToPos(ms / 1000, "x", true));
  ctx.save();
  ctx.fillStyle = themed("red", "22")();
  for (const [from, to] of blocks) ctx.fillRect(xOf(from), bbox.top, xOf(to) - xOf(from), bbox.height);
  ctx.restore();
}

import "./valid-language";
import { createBoardView } from "./board/view";
import { createDriftView } from "./drift/view";
import { createMetronomeView } from "./metronome/view";
import { createSignalsView } from "./signals/view";
import type { ShowView } from "./view";

const views = new Map<string, ShowView>([
  ["signals", createSignalsView()],
  ["drift", createDriftView()],
  ["metronome", createMetronomeView()],
  ["board", createBoardView()],
]);
let shown: AbortController | undefined;

function route(): void {
  const asked = location.hash.slice(1);
  const name = views.has(asked) ? asked : "signals";
  for (const section of document.querySelectorAll<HTMLElement>("[data-view]"))
    section.hidden = section.dataset.view !== name;
  for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    const isCurrent = link.hash === `#${name}`;
    link.ariaCurrent = isCurrent ? "page" : null;
    if (isCurrent) document.title = `${link.textContent} · Tickwork playground`;
  }
  shown?.abort();
  shown = new AbortController();
  views.get(name)?.(shown.signal);
}

addEventListener("hashchange", route);
route();

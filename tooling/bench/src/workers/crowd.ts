import { type Contender, contenders } from "./workload";

/** Many series of one period, as a server's heartbeats are. */
export interface Crowd {
  size: number;
  periodMs: number;
}

/** Starts the series at even steps through one period, so that their deadlines do not coincide. */
export function startCrowd(contender: Contender, { size, periodMs }: Crowd, fn: () => void): void {
  const start = performance.now();
  for (let index = 0; index < size; index++) {
    while (performance.now() < start + (periodMs * index) / size);
    contenders[contender].every(periodMs, fn);
  }
}

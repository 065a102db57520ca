import type { Piece } from "@tickwork/conformance";
import type { Alarm, Driver } from "@tickwork/core";

/**
 * For a driver that is meant to yield to its host, over and over, through the last `ms` of each wait. The check that
 * it sleeps then counts only the wakes before that.
 */
export function allowYielding(piece: Piece, ms: number): Piece {
  if (piece.name !== "live-sleeps") return piece;
  const define: Piece["define"] = (test) =>
    piece.define((title, body) =>
      test(title, (t) => {
        t.clock = quietNearDeadline(t.clock, ms * 1000);
        return body(t);
      }),
    );
  return { ...piece, define };
}

function quietNearDeadline(driver: Driver, nearMicros: number): Driver {
  function createAlarm(wake: () => void): Alarm {
    let request: [atMicros: number, keepAlive: boolean] = [Infinity, false];
    const alarm = driver.createAlarm((): void => {
      const left = request[0] - driver.micros();
      if (left > 0 && left <= nearMicros) alarm.set(...request);
      else wake();
    });
    const set = (atMicros: number, keepAlive: boolean): void => {
      request = [atMicros, keepAlive];
      alarm.set(atMicros, keepAlive);
    };
    return { ...alarm, set };
  }
  return { micros: (): number => driver.micros(), createAlarm };
}

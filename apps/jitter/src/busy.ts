const RECORDS = 40_000;

/**
 * Keeps this thread a third busy, as a server might be: it parses a large JSON text, which makes real garbage, and then
 * rests for twice as long. Returns a function that stops it.
 */
export function keepBusy(): () => void {
  const text = JSON.stringify(
    Array.from({ length: RECORDS }, (_, id) => ({
      id,
      name: `record number ${id}`,
      tags: ["first", "second"],
    })),
  );
  // The last result stays in use, so the collector has to copy it.
  const latest: unknown[] = [];
  let rest = setTimeout(work, 0);

  function work(): void {
    const start = performance.now();
    latest[0] = JSON.parse(text);
    rest = setTimeout(work, 2 * (performance.now() - start));
  }

  return (): void => clearTimeout(rest);
}

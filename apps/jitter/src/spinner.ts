// Keeps a core busy. It looks up ten times a second, so that it ends with its parent.
function spin(): void {
  for (const end = performance.now() + 100; performance.now() < end; );
  if (process.connected) setImmediate(spin);
}

process.on("disconnect", () => process.exit());
process.send?.("spinning", spin);

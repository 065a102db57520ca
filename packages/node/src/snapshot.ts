import { builtin } from "./builtin";

/** Whether Node is running this code to save a start-up snapshot, which can hold no addon. */
export function isBuildingSnapshot(): boolean {
  // node:v8 takes milliseconds to load, so it is asked only under a flag that can start a build.
  const mayBe = process.execArgv.some((flag) => /^--(build.s|experimental.sea)/.test(flag));
  return mayBe && !!builtin("node:v8").startupSnapshot.isBuildingSnapshot();
}

/** While a snapshot is being built, arranges a call in each process that starts from it, before its main function. */
export function onRestore(callback: () => void): void {
  builtin("node:v8").startupSnapshot.addDeserializeCallback(callback);
}

/**
 * Returns `clock`, but while a snapshot is being built it counts from zero. So it does not go back in a process that is
 * restored on a machine which has been up for less time than this one.
 */
export function fromZeroUntilRestored(clock: () => number): () => number {
  if (!isBuildingSnapshot()) return clock;
  let origin = Math.floor(clock());
  onRestore((): void => {
    origin = 0;
  });
  return (): number => clock() - origin;
}

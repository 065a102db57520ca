import { expect, test } from "vitest";
import { useAdapters } from "../support/adapters";
import { JESTS, runJest } from "../support/jest";
import { SEND_TWO } from "../support/user";

const SOURCE = `
  const sendTwo = () => (${SEND_TWO})(require("node:dgram"), require("@tickwork/node/output"));
  test("real timers", async () => expect(await sendTwo()).toBe("ab"));
  test("fake timers", async () => {
    jest.useFakeTimers();
    expect(await sendTwo()).toBe("ab");
    expect(jest.getTimerCount()).toBe(0);
  });`;

test.each(JESTS)("an output works in Jest $version with $environment, and leaves no handle", (jest) => {
  const { run } = useAdapters({ "a.test.js": SOURCE });
  const { status, stdout, stderr } = runJest(run, jest, "--detectOpenHandles");
  expect(status, stderr).toBe(0);
  expect(stdout + stderr).not.toContain("open handle");
});

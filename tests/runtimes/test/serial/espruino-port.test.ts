import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import {
  BOARDS,
  skipWithoutPty,
  startBoardOnPty,
} from "../../../../packages/serial/test/support/board-process";

const main = fileURLToPath(new URL("../../../../tooling/runtimes/src/main.ts", import.meta.url));

function conformance(...flags) {
  return new Promise((resolve) => {
    execFile(process.execPath, ["--import", "tsx", main, "espruino", ...flags], (error, stdout) =>
      resolve({ code: error?.code ?? 0, output: stdout, lastLine: stdout.trim().split("\n").at(-1) }),
    );
  });
}

for (const { name, id, retry, command } of BOARDS) {
  test(`--port runs the suite on ${name}`, { timeout: 600_000, retry }, async ({ skip }) => {
    skipWithoutPty(skip, command);
    const { path } = await startBoardOnPty(command);
    const { code, output, lastLine } = await conformance("--port", path);
    expect(lastLine, output).toMatch(/^[1-9]\d+ passed, 0 failed, \d+ skipped$/);
    expect(output).toContain(`${id} at ${path}`);
    expect(code).toBe(0);
  });
}

test.for([
  [[], "./no-such-device"],
  [["--baud", "fast"], '--baud must be a whole number, such as 9600, got "fast"'],
  [["--timeout", "soon"], "soon"],
])("--port with no device and %j fails with the cause", { timeout: 120_000 }, async ([flags, cause]) => {
  const { code, output, lastLine } = await conformance("--port", "./no-such-device", ...flags);
  expect(output).toContain(cause);
  expect(lastLine).toBe("0 passed, 1 failed, 0 skipped");
  expect(code).toBe(1);
});

import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { connectEspruino, syncClock } from "../src";
import { liveTimers } from "../src/command/live-timers";
import { devicePort } from "../src/node";
import { BOARDS, skipWithoutPty, startBoardOnPty } from "./support/board-process";

test("a device that does not exist is named in the error", async () => {
  await expect(connectEspruino(liveTimers, devicePort("./no-such-device"))).rejects.toMatchObject({
    code: "unavailable",
    message: expect.stringContaining("no-such-device"),
  });
});

for (const { name, id, retry, command } of BOARDS) {
  describe(`${name} through a pseudo-terminal`, { timeout: 180_000, retry }, () => {
    beforeEach(({ skip }) => skipWithoutPty(skip, command));

    async function connect() {
      const { path, unplug } = await startBoardOnPty(command);
      const port = devicePort(path);
      const board = await connectEspruino(liveTimers, port, { timeout: 20_000 });
      onTestFinished(() => board.close());
      return { board, port, unplug };
    }

    test("evaluates, among its program's own output", async () => {
      const { board } = await connect();
      expect(board.board).toBe(id);
      await board.evaluate('function chat() { print("tick"); setTimeout(chat, 5); } chat();');
      expect(await board.evaluate('var n = 6;\n({ n: n * 7, text: "25 µs ⏱" })')).toEqual({
        n: 42,
        text: "25 µs ⏱",
      });
      await expect(board.evaluate("f({")).rejects.toMatchObject({ code: "threw" });
      await board.reset();
      expect(await board.evaluate("typeof n")).toBe("undefined");
    });

    test("uploads every byte value under an awkward name, and replaces a loaded module", async () => {
      const { board } = await connect();
      const content = Uint8Array.from({ length: 3001 }, (_, index) => index % 256);
      const files = [{ name: '");hit=1;("\n\x03\\µ', content }];
      expect((await board.upload(files))[0].written).toBe(true);
      expect((await board.upload(files))[0].written).toBe(false);
      const stored = await board.evaluate('var s = require("Storage"); btoa(s.read(s.list()[0]))');
      expect(Buffer.from(stored, "base64")).toEqual(Buffer.from(content));
      for (const version of [1, 2]) {
        await board.upload([{ name: "blink", content: `exports.version = ${version};` }]);
        expect(await board.evaluate('require("blink").version')).toBe(version);
      }
      expect(await board.evaluate("[typeof hit, s.list().length]")).toEqual(["undefined", 2]);
    });

    test("keeps the old module when an upload breaks off or does not fit", async () => {
      const { board, port } = await connect();
      await board.upload([{ name: "blink", content: "old" }]);
      const huge = board.upload([{ name: "blink", content: "x".repeat(200_000) }]);
      await expect(huge).rejects.toMatchObject({ code: "storage-full" });
      const onProgress = ({ sent }) => sent && void board.close();
      const broken = board.upload([{ name: "blink", content: "x".repeat(2000) }], { onProgress });
      await expect(broken).rejects.toMatchObject({ code: "closed" });
      const again = await connectEspruino(liveTimers, port, { timeout: 20_000 });
      onTestFinished(() => again.close());
      expect(await again.evaluate('require("Storage").read("blink")')).toBe("old");
    });

    test("finds no drift between two readings of this machine's clock", async () => {
      const { board } = await connect();
      const sync = await syncClock(liveTimers, board.readTime, { count: 20, interval: 50 });
      const { driftPpm, driftErrorPpm, samples } = sync.estimate();
      expect(samples).toBe(20);
      expect(Math.abs(driftPpm)).toBeLessThan(driftErrorPpm);
    });

    test("reports being unplugged", async () => {
      const { board, port, unplug } = await connect();
      unplug();
      expect((await board.closed).code).toBe("disconnected");
      expect(port.readable).toBeNull();
    });

    test("can be opened again as soon as it is closed", async () => {
      const { board, port } = await connect();
      await board.close();
      for (let round = 0; round < 50; round++)
        await (await connectEspruino(liveTimers, port, { timeout: 20_000 })).close();
      expect(port.readable).toBeNull();
    });

    test("ends a read that starts after the unplugging", async () => {
      const { board, port, unplug } = await connect();
      await board.close();
      await port.open({ baudRate: 115_200 });
      onTestFinished(() => port.close());
      // One unread chunk fills the stream's queue, so no read is under way.
      await port.writable.getWriter().write(Buffer.from("1\n"));
      await liveTimers.sleep(500);
      await unplug();
      await expect(port.readable.pipeTo(new WritableStream())).rejects.toThrow();
    });

    test("connects to a board that is stuck in a loop", async ({ skip }) => {
      skip(id === "SCRIPTED", "the scripted board cannot get stuck in a loop");
      const { board, port } = await connect();
      await board.evaluate("setTimeout(function () { while (true); }, 0)");
      await board.close();
      const again = await connectEspruino(liveTimers, port, { timeout: 8000 });
      onTestFinished(() => again.close());
      expect(await again.evaluate("1 + 1")).toBe(2);
    });
  });
}

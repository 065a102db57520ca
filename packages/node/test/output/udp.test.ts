import { AsyncLocalStorage } from "node:async_hooks";
import { createSocket } from "node:dgram";
import dns from "node:dns";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { timers } from "../../dist/index.js";
import { openUdp } from "../../dist/output.js";
import { connect, kept, listen, stall, until } from "./support";

/** No test asks a real name server. */
function standInLookup(answer) {
  const lookup = vi.spyOn(dns, "lookup").mockImplementation((_name, _options, callback) => answer(callback));
  onTestFinished(() => lookup.mockRestore());
  return lookup;
}

test("a name is looked up once", async () => {
  const { target, heard } = await listen();
  const lookup = standInLookup((callback) => callback(null, "127.0.0.1", 4));
  const output = await kept(openUdp({ ...target, address: "desk.test" }));
  await output.pace(["a", "b"], 1);
  expect(await heard(2)).toEqual(["a", "b"]);
  expect(lookup.mock.calls.map(([name]) => name)).toEqual(["desk.test"]);
});

test("a name that does not resolve rejects with the cause, and touches no other output", async () => {
  const { output, heard, target } = await connect();
  const error = Object.assign(new Error("getaddrinfo ENOTFOUND desk.test"), { code: "ENOTFOUND" });
  standInLookup((callback) => callback(error));
  await expect(openUdp({ ...target, address: "desk.test" })).rejects.toBe(error);
  output.send("a");
  expect(await heard(1)).toEqual(["a"]);
});

test("sends over IPv6", async ({ skip }) => {
  const addresses = Object.values(networkInterfaces()).flat();
  skip(!addresses.some(({ address }) => address === "::1"), "this machine has no IPv6 loopback");
  const { target, heard } = await listen("::1");
  (await kept(openUdp({ ...target, ttl: 2 }))).send("a");
  expect(await heard(1)).toEqual(["a"]);
});

test("a closed port is no error, and a receiver that comes later hears the next message", async () => {
  const probe = createSocket("udp4").bind(0, "127.0.0.1");
  await once(probe, "listening");
  const { address, port } = probe.address();
  const onError = vi.fn();
  const output = await kept(openUdp({ address, port, onError }));
  await once(probe.close(), "close");
  await output.pace(["a", "b"], 2);

  const receiver = createSocket("udp4").bind(port, address);
  onTestFinished(() => void receiver.close());
  await once(receiver, "listening");
  output.send("c");
  expect(`${(await once(receiver, "message"))[0]}`).toBe("c");
  await output.close();
  expect(output.stats()).toMatchObject({ sent: 3, failed: 0 });
  expect(onError).not.toHaveBeenCalled();
});

test("a port that is taken rejects with its code, and touches no other output", async () => {
  const { output, heard, target } = await connect();
  await expect(openUdp({ ...target, bind: target })).rejects.toMatchObject({ code: "EADDRINUSE" });
  output.send("a");
  expect(await heard(1)).toEqual(["a"]);
});

test("a failed write goes to its own onError, and later messages still go", async () => {
  const [errors, otherErrors] = [[], []];
  const { output, heard } = await connect({ onError: (error) => errors.push(error.code) });
  await connect({ onError: (error) => otherErrors.push(error) });
  output.send(new Uint8Array(70_000));
  output.send("a");
  await output.close();
  expect(await heard(1)).toEqual(["a"]);
  expect([errors, otherErrors]).toEqual([["EMSGSIZE"], []]);
  expect(output.stats()).toMatchObject({ sent: 1, failed: 1 });
});

test("onMessage hears replies on localPort, in the context of its open, and its errors go to onError", async () => {
  await connect();
  const [storage, replies, errors] = [new AsyncLocalStorage(), [], []];
  function onMessage(data, from) {
    replies.push([data, from.address, from.port, storage.getStore()]);
    throw new Error("bad reply");
  }
  const options = {
    bind: { address: "127.0.0.1" },
    onMessage,
    onError: (error) => errors.push(error.message),
  };
  const { output, socket, arrivals, heard, target } = await storage.run("mine", connect, options);
  output.send("ping");
  await heard(1);
  expect(arrivals[0].from.port).toBe(output.localPort);
  socket.send("pong", output.localPort, "127.0.0.1");
  await until(() => errors.length);
  expect(replies).toEqual([[Buffer.from("pong"), "127.0.0.1", target.port, "mine"]]);
  expect(errors).toEqual(["bad reply"]);
});

test("a program that is behind gets at most 256 datagrams, and then hears again", async () => {
  const texts = [];
  const listener = await connect({
    bind: { address: "127.0.0.1" },
    onMessage: (data) => texts.push(`${data}`),
  });
  const sender = await kept(openUdp({ address: "127.0.0.1", port: listener.output.localPort }));
  for (let n = 0; n < 600; n++) sender.send("flood", timers.now() + n / 2);
  for (let tries = 0; sender.stats().queued && tries < 2000; tries++) stall(10);
  stall(50);
  await until(() => sender.send("next") ?? texts.includes("next"));
  expect(texts.indexOf("next")).toBeLessThanOrEqual(256);
});

test("its port is free once close has resolved", async () => {
  const { target } = await connect();
  const bind = { address: "127.0.0.1" };
  const first = await openUdp({ ...target, bind });
  await first.close();
  const second = await kept(openUdp({ ...target, bind: { ...bind, port: first.localPort } }));
  expect(second.localPort).toBe(first.localPort);
});

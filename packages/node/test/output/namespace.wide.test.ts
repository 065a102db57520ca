// Broadcast and multicast, inside a network namespace of the test's own, which has only a loopback.
import { spawnSync } from "node:child_process";
import { beforeEach, expect, test } from "vitest";
import { printed } from "../program";
import { outputEntry } from "./support";

const SET_UP = "ip link set lo up multicast on && ip route add default dev lo";

function inNamespace(...command) {
  const args = ["--net", "--map-root-user", "sh", "-c", `${SET_UP} && exec "$@"`, "sh", ...command];
  const { status, stdout, stderr } = spawnSync("unshare", args, { encoding: "utf8", timeout: 45_000 });
  return { status, out: stdout?.trim(), err: stderr };
}

const canIsolate = inNamespace("true").status === 0;
beforeEach(({ skip }) => skip(!canIsolate, "it needs ip, and the right to make a network namespace"));

/** Sends one message with these options, and prints it, or the code of its error. */
function sendOne(options, receiverSetUp = "") {
  const source = `
    import { createSocket } from "node:dgram";
    import { once } from "node:events";
    import { openUdp } from "${outputEntry}";
    const receiver = createSocket("udp4").bind(0);
    await once(receiver, "listening");
    ${receiverSetUp};
    const print = (result) => console.log(result.code ?? String(result)) ?? receiver.close();
    receiver.on("message", print);
    const output = await openUdp({ ...${JSON.stringify(options)}, port: receiver.address().port, onError: print });
    output.send("heard");`;
  return inNamespace(process.execPath, "--input-type=module", "-e", source);
}

test("a broadcast needs its option", () => {
  expect(sendOne({ address: "127.255.255.255", broadcast: true })).toEqual(printed("heard"));
  expect(sendOne({ address: "127.255.255.255" })).toEqual(printed("EACCES"));
});

test.each([{}, { ttl: 16, bind: { address: "127.0.0.1" } }])("a group's member hears, with %j", (options) => {
  const join = 'receiver.addMembership("239.255.0.1", "127.0.0.1")';
  expect(sendOne({ address: "239.255.0.1", ...options }, join)).toEqual(printed("heard"));
});

import { checkCount, checkFlags, checkOptions, refuse } from "@tickwork/core/host";
import { builtin } from "../builtin";
import type { OutputOptions } from "./options";
import type { Sender, UdpTarget } from "./shared/protocol";

/** The options of {@link openUdp}. */
export interface UdpOptions extends OutputOptions {
  /**
   * Where to send: an IPv4 or IPv6 address, which may be a multicast group, or a name. A name is looked up once, and
   * its IPv4 address is preferred, unless `bind` has an IPv6 one.
   */
  address: string;
  /** The port to send to. */
  port: number;
  /** The socket's own end. By default it has every address, and a port that the system chooses. */
  bind?:
    | {
        /** The address to send from. For IPv4 multicast, this also chooses the interface. */
        address?: string | undefined;
        /** The port to send from, and to hear replies on. */
        port?: number | undefined;
      }
    | undefined;
  /** Allows `address` to be a broadcast address. */
  broadcast?: boolean | undefined;
  /** How many hops a packet may make, from 1 to 255. For multicast, systems allow only 1 by default. */
  ttl?: number | undefined;
  /**
   * Gets each datagram that arrives at the socket's own port, from anyone. It runs on the calling thread, so it waits
   * while that is busy. At most 256 wait, and more are dropped. What it throws goes to `onError`.
   */
  onMessage?: ((data: Buffer, from: Sender) => unknown) | undefined;
}

const LAST_PORT = 65_535;

function checkAddress(name: string, address: string): string {
  if (typeof address !== "string" || !address) refuse(TypeError, name, "an IP address or a name", address);
  return address;
}

/** Throws for a bad option, and rejects if a name cannot be looked up. */
export function toUdpTarget(options: UdpOptions): Promise<UdpTarget> {
  const { broadcast = false, ttl, bind = {}, onMessage } = checkFlags(checkOptions(options), ["broadcast"]);
  if (typeof bind !== "object" || !bind) refuse(TypeError, "bind", "{ address, port }", bind);
  const remote = checkAddress("address", options?.address);
  const local = bind.address === undefined ? undefined : checkAddress("bind.address", bind.address);
  const localPort = bind.port === undefined ? 0 : checkCount("bind.port", bind.port, 0, LAST_PORT);
  const rest = {
    port: checkCount("port", options.port, 1, LAST_PORT),
    ttl: ttl === undefined ? ttl : checkCount("ttl", ttl, 1, 255),
    broadcast,
    listens: onMessage !== undefined,
  };

  const { isIP } = builtin("node:net");
  const families = new Set([isIP(remote), isIP(local ?? "")].filter(Boolean));
  if (families.size > 1) refuse(RangeError, "bind.address", `IPv${isIP(remote)}, as address is`, local);

  async function lookUpBoth(): Promise<UdpTarget> {
    const address = await lookUp(remote, [...families][0] ?? 0);
    const family = isIP(address) as 4 | 6;
    const own = local && (await lookUp(local, family));
    return { kind: "udp", family, address, bind: { address: own, port: localPort }, ...rest };
  }
  return lookUpBoth();
}

/** A `family` of 0 stands for either. IPv4 then comes first, since most devices listen only on that. */
function lookUp(name: string, family: number): Promise<string> {
  if (builtin("node:net").isIP(name)) return Promise.resolve(name);
  return new Promise((resolve, reject): void =>
    builtin("node:dns").lookup(name, { family, order: "ipv4first" }, (error, address): void =>
      error ? reject(error) : resolve(address),
    ),
  );
}

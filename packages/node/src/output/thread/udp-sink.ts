import type { RemoteInfo } from "node:dgram";
import { once } from "node:events";
import { builtin } from "../../builtin";
import type { UdpTarget } from "../shared/protocol";
import type { Sink } from "./sink";

export interface UdpListeners {
  onMessage(data: Uint8Array, from: RemoteInfo): void;
  onError(error: Error): void;
}

function isMulticast({ family, address }: UdpTarget): boolean {
  return family === 6 ? /^ff..:/i.test(address) : Number.parseInt(address, 10) >> 4 === 0b1110;
}

/**
 * The socket is not connected. If it were, it would hear no reply from another address, and a closed port's refusal
 * would fail the next message.
 */
export async function openUdpSink(target: UdpTarget, { onMessage, onError }: UdpListeners): Promise<Sink> {
  const { family, address, port, bind, ttl } = target;
  const socket = builtin("node:dgram").createSocket({
    type: `udp${family}`,
    // The addresses are numeric already. Node's own lookup would put off each send to a later tick.
    lookup: (numeric, _options, callback): void => callback(null, numeric, family),
  });
  try {
    const listening = once(socket, "listening");
    socket.bind({ address: bind.address ?? (family === 6 ? "::" : "0.0.0.0"), port: bind.port });
    await listening;
    if (target.broadcast) socket.setBroadcast(true);
    if (ttl) socket[isMulticast(target) ? "setMulticastTTL" : "setTTL"](ttl);
    if (family === 4 && bind.address && isMulticast(target)) socket.setMulticastInterface(bind.address);
  } catch (error) {
    socket.close();
    throw error;
  }
  socket.on("error", onError);
  if (target.listens) socket.on("message", onMessage);

  return {
    overlaps: true,
    localPort: socket.address().port,
    write: (bytes: Uint8Array): Promise<void> =>
      new Promise((resolve, reject): void =>
        socket.send(bytes, port, address, (error): void => (error ? reject(error) : resolve())),
      ),
    close: (): Promise<void> => new Promise((resolve): void => void socket.close(resolve)),
  };
}

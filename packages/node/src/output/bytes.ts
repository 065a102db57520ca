import { refuse } from "@tickwork/core/host";
import { builtin } from "../builtin";

/** What an output sends: a Buffer or any other bytes, or a string, which is sent as UTF-8. */
export type OutputData = string | ArrayBufferView | ArrayBufferLike;

/** A view of the data's bytes. It uses no `instanceof` to refuse, since Jest's sandbox has classes of its own. */
export function toBytes(data: OutputData): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (typeof data === "string") return Buffer.from(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (builtin("node:util").types.isAnyArrayBuffer(data)) return new Uint8Array(data);
  return refuse(TypeError, "data", "a string or bytes, such as Uint8Array.of(1, 2)", data);
}

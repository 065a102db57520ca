import type { AbortSignalLike } from "@tickwork/core";
import { checkCount, checkFunction, refuse } from "@tickwork/core/host";
import CRC32 from "crc-32";
import { BoardError } from "../board-error";
import { throwIfAborted } from "../throw-if-aborted";
import { base64, literal, toBytes } from "./literal";
import type { Repl } from "./repl";

/** Storage has no rename, so a file is built up and checked here, then copied. */
const STAGING_NAME = ".tickwork-upload";
const STAGING = JSON.stringify(STAGING_NAME);
const STORAGE = 'require("Storage")';
const MAX_NAME_BYTES = 28;
/** A header of 32 bytes, and padding. */
const FILE_OVERHEAD = 64;
const COPY_STEP = 256;
const CHUNK_ATTEMPTS = 3;
/** Compacting, checking or copying a whole file takes this many times as long as an answer may. */
const SLOW = 12;

/** A file for a board's Storage. */
export interface BoardFile {
  /** Its name in Storage, which is also the name to `require`. It has 1 to 28 bytes. */
  name: string;
  /** What it holds, which must be at least one byte. Text is written as UTF-8. */
  content: string | Uint8Array;
}

/** How far {@link Espruino.upload} has come. */
export interface UploadProgress {
  /** The file under way. */
  name: string;
  /** Bytes that the board has acknowledged, or already had, over all the files. */
  sent: number;
  /** The bytes of all the files. */
  total: number;
}

/** The options of {@link Espruino.upload}. */
export interface UploadOptions {
  /**
   * How many bytes go in one request: a multiple of 8 up to 4,096, and 384 by default. The board checks each
   * chunk's CRC, and a damaged one is sent up to three times.
   */
  chunkSize?: number | undefined;
  /** Is called before each chunk, and after each file. */
  onProgress?: ((progress: UploadProgress) => void) | undefined;
  /** Stops the upload after the chunk under way. */
  signal?: AbortSignalLike | undefined;
}

/** What {@link Espruino.upload} gives for each file. */
export interface UploadedFile {
  /** Its name in Storage. */
  name: string;
  /** Its length in bytes. */
  size: number;
  /** Its CRC-32, unsigned. The board computed the same from its flash. */
  crc32: number;
  /** Whether it had to be written. It is false if the board already had this content. */
  written: boolean;
}

interface Planned {
  name: string;
  bytes: Uint8Array;
  crc32: number;
}

export async function upload(
  repl: Repl,
  files: readonly BoardFile[],
  { chunkSize = 384, onProgress, signal }: UploadOptions,
): Promise<UploadedFile[]> {
  const planned = plan(files);
  if (checkCount("chunkSize", chunkSize, 8) % 8 || chunkSize > 4096)
    refuse(RangeError, "chunkSize", "a multiple of 8 up to 4096", chunkSize);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);

  const total = planned.reduce((sum, file) => sum + file.bytes.length, 0);
  const uploaded: UploadedFile[] = [];
  let before = 0;
  for (const file of planned) {
    const { name, bytes, crc32 } = file;
    throwIfAborted(signal);
    const written = !(await holds(repl, literal(name), file));
    if (written) {
      await write(repl, file, chunkSize, (offset) => {
        onProgress?.({ name, sent: before + offset, total });
        throwIfAborted(signal);
      });
    }
    before += bytes.length;
    onProgress?.({ name, sent: before, total });
    uploaded.push({ name, size: bytes.length, crc32, written });
  }
  return uploaded;
}

export async function erase(repl: Repl, name: string): Promise<void> {
  await repl.ask(`${STORAGE}.erase(${literal(name)})`, `${name} to be erased`);
}

function plan(files: readonly BoardFile[]): Planned[] {
  if (!Array.isArray(files)) refuse(TypeError, "files", "an array of { name, content }", files);
  const names = new Set([STAGING_NAME]);
  return files.map((file: BoardFile) => {
    const { name, content } = file ?? {};
    if (typeof name !== "string") refuse(TypeError, "a file's name", "a string", name);
    // Storage would cut such a name short, or take its start for a drive, and so write to another file.
    if (!name || toBytes(name).length > MAX_NAME_BYTES || name.includes("\0") || name[1] === ":")
      refuse(RangeError, "a file's name", `1 to ${MAX_NAME_BYTES} bytes, with no NUL or drive letter`, name);
    if (names.has(name)) refuse(RangeError, "a file's name", `unique, and not ${STAGING_NAME}`, name);
    names.add(name);
    if (typeof content !== "string" && !(content instanceof Uint8Array))
      refuse(TypeError, `the content of ${name}`, "a string or a Uint8Array", content);
    const bytes = toBytes(content);
    if (!bytes.length) refuse(RangeError, `the content of ${name}`, "at least one byte long", "");
    return { name, bytes, crc32: checksum(bytes) };
  });
}

async function write(
  repl: Repl,
  file: Planned,
  chunkSize: number,
  onOffset: (offset: number) => void,
): Promise<void> {
  try {
    await makeRoom(repl, file);
    for (let offset = 0; offset < file.bytes.length; offset += chunkSize) {
      onOffset(offset);
      await sendChunk(repl, file, offset, file.bytes.subarray(offset, offset + chunkSize));
    }
    if (!(await holds(repl, STAGING, file)))
      throw new BoardError("checksum", `${file.name} failed its checksum in flash, and was not installed`);
    await install(repl, file);
  } catch (error) {
    // If the link is gone this fails too, and the next upload erases the staging file.
    await erase(repl, STAGING_NAME).catch(() => {});
    throw error;
  }
}

/** Room for both copies is found first, since Storage erases the old file before it looks for any. */
async function makeRoom(repl: Repl, { name, bytes }: Planned): Promise<void> {
  const needed = 2 * (bytes.length + FILE_OVERHEAD);
  const body = `s.erase(${STAGING});if(s.getFree()<${needed})s.compact();return s.getFree()`;
  const free = await repl.ask(withStorage(body), `room for ${name}`, repl.timeout * SLOW);
  if (Number(free) >= needed) return;
  const message = `${name} needs ${needed} bytes of Storage while it uploads, and the board has ${free}`;
  throw new BoardError("storage-full", message);
}

/** The board checks a chunk before it writes, because flash cannot be written twice. */
async function sendChunk(repl: Repl, file: Planned, offset: number, chunk: Uint8Array): Promise<void> {
  const body =
    `var d=atob("${base64(chunk)}");` +
    `return ${matches("d", checksum(chunk))}&&s.write(${STAGING},d,${offset},${file.bytes.length})`;
  const place = `byte ${offset} of ${file.name}`;
  for (let attempt = 0; attempt < CHUNK_ATTEMPTS; attempt++) {
    if ((await repl.ask(withStorage(body), `the board to acknowledge ${place}`)) === true) return;
  }
  throw new BoardError("checksum", `the chunk at ${place} arrived damaged ${CHUNK_ATTEMPTS} times`);
}

/** One request copies, checks and undoes a bad copy, so nothing that happens to the link can cut it short. */
async function install(repl: Repl, { name, bytes, crc32 }: Planned): Promise<void> {
  const size = bytes.length;
  // The name goes with a checksum of its own: damage to it would overwrite another file.
  const body =
    `var n=${literal(name)},k=false;if(!(${matches("n", checksum(toBytes(name)))}))return k;` +
    // atob(btoa()) brings a piece into RAM, as some chips cannot read flash while they write it.
    `try{for(var o=0;o<${size};o+=${COPY_STEP})s.write(n,atob(btoa(s.read(${STAGING},o,${COPY_STEP}))),o,${size});` +
    `k=${matches("s.read(n)", crc32)}}catch(e){}` +
    `if(!k)s.erase(n);s.erase(${STAGING});` +
    "if(Modules.getCached().indexOf(n)>=0)Modules.removeCached(n);return k";
  if ((await repl.ask(withStorage(body), `${name} to be installed`, repl.timeout * SLOW)) === true) return;
  throw new BoardError("checksum", `${name} could not be copied into place: upload it again`);
}

async function holds(repl: Repl, nameLiteral: string, { name, bytes, crc32 }: Planned): Promise<boolean> {
  const body = `var d=s.read(${nameLiteral});return d!==undefined&&d.length==${bytes.length}&&${matches("d", crc32)}`;
  return (await repl.ask(withStorage(body), `the checksum of ${name}`)) === true;
}

function withStorage(body: string): string {
  return `(function(s){${body}})(${STORAGE})`;
}

/** Compared as signed, since firmware versions differ on the sign of E.CRC32. */
function matches(data: string, crc32: number): string {
  return `(E.CRC32(${data})|0)==${crc32 | 0}`;
}

function checksum(bytes: Uint8Array): number {
  return CRC32.buf(bytes) >>> 0;
}

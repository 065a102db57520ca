import { BoardError, LostBytes } from "../board-error";
import { throwIfBootBanner } from "../link/boot-banner";
import type { Link } from "../link/link";
import { excerpt } from "../link/text";
import { decodeBytes } from "./literal";

/** Unlike Ctrl-C, this acts in order with the text after it, and never ends the Linux build. */
const CLEAR_LINE = "\x1b[2H";
const ECHO_OFF = "\x10";
/** The space keeps the line from being empty, on which a second Ctrl-C would end the Linux build. */
const INTERRUPT = " \x03";
const GREETING = "[process.env.BOARD,process.version]";
const REPLY = /~tw[\da-z]{4}\d+~/;

export interface BoardInfo {
  /** The board's name, such as `"ESP32"` or `"PUCKJS"`. */
  board: string;
  /** The firmware's version, such as `"2v29"`. */
  version: string;
}

interface Reply {
  v?: unknown;
  e?: string;
}

/** Whether a line is an answer to a request, rather than something that the board's program printed. */
export function isReply(line: string): boolean {
  return REPLY.test(line);
}

/**
 * Requests and replies over Espruino's console. A request is one line, and its reply is a line with the
 * request's tag and JSON, so whatever else the board prints passes by.
 */
export class Repl {
  // Replies to an earlier connection may still be on their way.
  private readonly session = Math.random().toString(36).slice(2, 6).padEnd(4, "0");
  private requests = 0;

  constructor(
    readonly link: Link,
    readonly timeout: number,
  ) {}

  /** Asks until the board answers: opening a port resets many boards, and they hear nothing as they boot. */
  async greet(): Promise<BoardInfo> {
    let hello = this.request(GREETING);
    const what = "an Espruino prompt (check the baud rate and the firmware)";
    const take = (heard: string): Reply | undefined => parseReply(heard, hello.tag);
    const onLoss = (loss: LostBytes, lineSoFar: string): boolean => {
      if (!lineSoFar.includes(hello.tag)) return false;
      // The rest of the damaged line is still to come, under the old tag.
      hello = this.request(GREETING);
      throw loss;
    };
    // A board that ignores three greetings may be stuck in a loop. One interrupt may only enter its debugger.
    const attempts = [undefined, undefined, undefined, INTERRUPT, INTERRUPT];
    const timeout = this.timeout / attempts.length;
    for (const interrupt of attempts) {
      const send = interrupt ?? hello.line;
      const reply = await this.link
        .wait({ what, timeout, send, take, onLoss, orElse: noReply })
        .catch(noReplyIfLost);
      if (reply.v) return toInfo(reply);
    }
    return toInfo(await this.link.wait({ what, timeout: this.timeout, send: hello.line, take, onLoss }));
  }

  /** The value of an expression, which must be one line of printable ASCII with its brackets balanced. */
  async ask(expression: string, what: string, timeout: number = this.timeout): Promise<unknown> {
    const { line, tag } = this.request(expression);
    let probe: { tag: string; loss: LostBytes } | undefined;
    const take = (heard: string): Reply | undefined => {
      throwIfBootBanner(heard);
      const reply = parseReply(heard, tag);
      if (!reply && probe && heard.includes(probe.tag)) throw probe.loss;
      return reply;
    };
    const onLoss = (loss: LostBytes, lineSoFar: string): boolean => {
      // A reply with a hole in it could still be JSON.
      if (lineSoFar.includes(tag)) throw loss;
      if (!probe) {
        // The board answers in order, so if the answer to this comes first, the reply was in the gap.
        const request = this.request("0");
        probe = { tag: request.tag, loss };
        this.link.send(request.line);
      }
      return true;
    };
    const reply = await this.link.wait({ what, timeout, send: line, take, onLoss });
    if (reply.e !== undefined) throw new BoardError("threw", `the board threw ${reply.e}`);
    return reply.v;
  }

  /** The board resets as soon as it has answered, and may lose what it is sent meanwhile. */
  async reset(): Promise<void> {
    await this.ask("reset()", "the board to reset");
    await this.greet();
  }

  /** The text that runs a statement with no echo and no reply. */
  command(statement: string): string {
    return `${CLEAR_LINE}${ECHO_OFF}${statement}\n`;
  }

  private request(expression: string): { line: string; tag: string } {
    const id = `${this.session}${++this.requests}~`;
    // The tag is sent in two halves, so that an echo of the request is not taken for the reply.
    const reply = (fields: string): string => `print("~tw"+"${id}"+JSON.stringify({${fields}}))`;
    return {
      line: `${CLEAR_LINE}${ECHO_OFF}try{${reply(`v:${expression}`)}}catch($e){${reply('e:""+$e')}}\n`,
      tag: `~tw${id}`,
    };
  }
}

function noReply(): Reply {
  return {};
}

function noReplyIfLost(error: unknown): Reply {
  if (error instanceof LostBytes) return noReply();
  throw error;
}

function toInfo({ v }: Reply): BoardInfo {
  const [board, version] = Array.isArray(v) ? v : [];
  return { board: String(board ?? "unknown"), version: String(version ?? "unknown") };
}

function parseReply(line: string, tag: string): Reply | undefined {
  const at = line.indexOf(tag);
  if (at < 0) return undefined;
  const json = line.slice(at + tag.length);
  try {
    if (!json.startsWith("{")) throw new SyntaxError("not an object");
    return JSON.parse(json, (_key, value) => (typeof value === "string" ? decodeBytes(value) : value));
  } catch (cause) {
    const hint = "noise on the line, or a circular value";
    throw new BoardError("garbled", `the board's answer is not JSON (${hint}): ${excerpt(json)}`, { cause });
  }
}

import type { ThreadPriority } from "../thread-priority";
import type { Target } from "./shared/protocol";
import { ThreadLink } from "./thread-link";

/** The running threads that serve sockets, by their options. */
const socketThreads = new Map<string, ThreadLink>();

/** Sockets share a thread, since they never block. A file or a module can, so each gets its own. */
export function threadFor(kind: Target["kind"], priority: ThreadPriority, precise: boolean): ThreadLink {
  const options = { priority, precise, runsModule: kind === "module" };
  if (kind !== "udp") return new ThreadLink(options, (): void => {});
  const key = `${priority} ${precise}`;
  const link = socketThreads.get(key) ?? new ThreadLink(options, (): void => void socketThreads.delete(key));
  socketThreads.set(key, link);
  return link;
}

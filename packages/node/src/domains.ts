// When a callback throws inside a node:domain, that domain stays active until the error is handled. A scheduler runs
// other callbacks before then, so it must leave the domain itself.
import type { Domain } from "node:domain";
import { mayUseDomains } from "./node-internals";

/** Importing node:domain would change how every EventEmitter works, so this does without. */
export function activeDomain(): Domain | null | undefined {
  return mayUseDomains() ? (process as { domain?: Domain | null }).domain : undefined;
}

/** Exits every domain, and returns them with the outermost first. */
export function leaveDomains(): Domain[] {
  const left: Domain[] = [];
  // A program may have assigned `process.domain` itself, and then `exit` changes nothing.
  for (let domain = activeDomain(); domain && domain !== left[0]; domain = activeDomain()) {
    domain.exit();
    left.unshift(domain);
  }
  return left;
}

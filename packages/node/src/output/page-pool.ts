import { leastPageFor, Page } from "./shared/log";

/** A message that waits for long keeps its whole page, and each new page wakes the thread. This is a balance. */
const LEAST_PAGE_BYTES = 32 * 1024;
/** Pages come free in about the order that they were filled, so a longer search would seldom find one. */
const PAGES_TO_TRY = 8;

/** All the pages of one log. None is dropped, since shared memory is freed only when both threads collect garbage. */
export class PagePool {
  /** The pages of each size, with the one that was used or tried longest ago first. */
  readonly #bySize = new Map<number, Page[]>();

  /** An empty page with room for a message of this length. */
  take(length: number): Page {
    const size = Math.max(LEAST_PAGE_BYTES, 2 ** Math.ceil(Math.log2(leastPageFor(length))));
    const pages = this.#bySize.get(size) ?? [];
    this.#bySize.set(size, pages);
    const page = takeFree(pages) ?? new Page(new SharedArrayBuffer(size));
    pages.push(page);
    page.begin();
    return page;
  }
}

function takeFree(pages: Page[]): Page | undefined {
  for (let tries = Math.min(pages.length, PAGES_TO_TRY); tries > 0; tries--) {
    const page = pages.shift() as Page;
    if (!page.isHeld()) return page;
    pages.push(page);
  }
  return undefined;
}

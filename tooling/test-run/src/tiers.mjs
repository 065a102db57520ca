// Every test is in one of two tiers. A file is in the wide tier if it is named *.wide.test.ts, and a host of the
// conformance suite if it has `wide: true`. TEST_TIER names the tier to run; without it, both run.

/** @typedef {"quick" | "wide"} Tier */

export const WIDE_SUFFIX = ".wide.test.ts";

const WIDE =
  "other Node majors, Bun, Firefox, WebKit, Wine, qemu, bundlers, test runners, installs, examples and slow tests";

/**
 * What a run of each tier says about the tests that it leaves out.
 * @type {Record<Tier, string>}
 */
export const TIER_NOTES = {
  quick: `Left to \`npm run test:all\`: ${WIDE}.`,
  wide: `Run \`npm test\` too. This run covers only ${WIDE}.`,
};

/**
 * @param {string} file
 * @returns {Tier}
 */
export function tierOf(file) {
  return file.endsWith(WIDE_SUFFIX) ? "wide" : "quick";
}

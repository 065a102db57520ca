// A test command says why it skipped tests in lines such as "12 skipped: socat is not installed".

/**
 * One line for each distinct reason.
 * @param {string[]} reasons One for each skipped test.
 * @returns {string[]}
 */
export function formatSkips(reasons) {
  const count = (/** @type {string} */ reason) => reasons.filter((each) => each === reason).length;
  return [...new Set(reasons)].map((reason) => `${count(reason)} skipped: ${reason}`);
}

/**
 * The reason for each test that those lines count.
 * @param {string} output
 * @returns {string[]}
 */
export function readSkips(output) {
  const lines = [...output.matchAll(/^(\d+) skipped: (.+)$/gm)];
  return lines.flatMap(([, count, reason]) => Array(Number(count)).fill(reason));
}

/**
 * A MissedPolicy as a number. It has its own file so that the build inlines it, and a board loads no object for it.
 */
export const enum Policy {
  Skip,
  Burst,
  Delay,
}

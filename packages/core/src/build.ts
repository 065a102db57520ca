/**
 * Tells which source this copy of the core was built from. The build puts a hash here. Private members are renamed
 * from one build to the next, so they may be read only on an object that has the same mark.
 */
export const BUILD: string | undefined = undefined;

/** An object whose private members another copy of the core may want to read. */
export interface Marked {
  _build?: string | undefined;
}

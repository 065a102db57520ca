import { refuse } from "./check";

/**
 * Refuses options in which one of the named flags is not true, false or absent.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkFlags<O extends object>(options: O, names: readonly (keyof O & string)[]): O {
  for (const name of names) {
    const value = options[name];
    if (value !== undefined && typeof value !== "boolean") refuse(TypeError, name, "true or false", value);
  }
  return options;
}

import { refuse } from "./check";

/** Each of the named options must be true, false or absent. */
export function checkFlags<O extends object>(options: O, names: readonly (keyof O & string)[]): O {
  for (const name of names) {
    const value = options[name];
    if (value !== undefined && typeof value !== "boolean") refuse(TypeError, name, "true or false", value);
  }
  return options;
}

// Posting an Error to another thread loses its `code` and its other fields, and throws if one cannot be cloned.

/** What was thrown, in a form that can always be posted. */
export type PackedError = { fields: Record<string, unknown>; name: string } | { value: unknown };

const KINDS = [RangeError, ReferenceError, SyntaxError, TypeError];

function cloneable(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function packError(thrown: unknown): PackedError {
  if (!(thrown instanceof Error)) return { value: cloneable(thrown) };
  const keys = ["message", "stack", "code", "cause", ...Object.keys(thrown)].filter((key) => key in thrown);
  const fields = Object.fromEntries(keys.map((key) => [key, cloneable(Reflect.get(thrown, key))]));
  return { fields, name: thrown.name };
}

export function unpackError(packed: PackedError): unknown {
  if ("value" in packed) return packed.value;
  const { message, cause, ...fields } = packed.fields;
  const Kind = KINDS.find(({ name }) => name === packed.name) ?? Error;
  const error = new Kind(message as string, cause === undefined ? undefined : { cause });
  if (error.name !== packed.name) error.name = packed.name;
  return Object.assign(error, fields);
}

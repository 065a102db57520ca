// Posting an Error to another thread loses its `code` and its other fields, and throws if one cannot be cloned.

/** What was thrown, in a form that can always be posted. */
export type PackedError =
  | { name: string; message: string; fields: object; cause?: PackedError; errors?: PackedError[] }
  | { value: unknown };

const KINDS = [RangeError, ReferenceError, SyntaxError, TypeError];
/** Causes may go round in a circle. */
const DEEPEST_CAUSE = 4;

function cloneable(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** It never throws, even if one of the error's getters does. */
export function packError(thrown: unknown, depth = 0): PackedError {
  try {
    return packFields(thrown, depth);
  } catch {
    return { value: cloneable(thrown) };
  }
}

/** Anything with a message counts as an error, such as a WebSocket's error event, whose cause is in `error`. */
function packFields(thrown: unknown, depth: number): PackedError {
  const error = thrown as AggregateError & { error?: unknown };
  if (typeof error?.message !== "string" || depth > DEEPEST_CAUSE) return { value: cloneable(thrown) };
  const keys = ["stack", "code", ...Object.keys(error)].filter((key) => key in error && key !== "cause");
  const cause = error.cause ?? error.error;
  const packInner = (inner: unknown): PackedError => packError(inner, depth + 1);
  return {
    name: typeof error.name === "string" ? error.name : "Error",
    message: error.message,
    fields: Object.fromEntries(keys.map((key) => [key, cloneable(Reflect.get(error, key))])),
    ...(cause !== undefined && { cause: packInner(cause) }),
    ...(Array.isArray(error.errors) && { errors: error.errors.map(packInner) }),
  };
}

export function unpackError(packed: PackedError): unknown {
  if ("value" in packed) return packed.value;
  const { name, message, fields, cause, errors } = packed;
  const Kind = KINDS.find((each) => each.name === name) ?? Error;
  const error = new Kind(message, cause && { cause: unpackError(cause) });
  if (error.name !== name) error.name = name;
  return Object.assign(error, fields, errors && { errors: errors.map(unpackError) });
}

type Inspect = (value: unknown, options: unknown) => string;

/**
 * Has `console.log` on Node, Deno and Bun show an instance as `name` and what `describe` gives, in place of its
 * private fields. It returns the class: export that, marked as pure, so that a bundle can still drop it.
 */
export function printable<Class extends { prototype: object }>(
  Class: Class,
  name: string,
  describe: (instance: Class["prototype"]) => object,
): Class {
  if (typeof Symbol === "function") {
    Object.defineProperty(Class.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      configurable: true,
      writable: true,
      value(this: object, _depth: number, options: unknown, inspect?: Inspect): unknown {
        if (this === Class.prototype) return this;
        return inspect ? `${name} ${inspect(describe(this), options)}` : describe(this);
      },
    });
  }
  return Class;
}

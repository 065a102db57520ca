type Inspect = (value: unknown, options: unknown) => string;

/**
 * Has `console.log` on Node, Deno and Bun show an instance as `name` and what `describe` gives, in place of its
 * private fields. Without a `name`, each subclass shows its own. It returns the class, so that the call can be
 * marked as pure and a bundle can still drop both.
 */
export function printable<Class extends { prototype: object }>(
  Class: Class,
  name: string | undefined,
  describe: (instance: Class["prototype"]) => object,
): Class {
  if (typeof Symbol === "function") {
    Object.defineProperty(Class.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      configurable: true,
      writable: true,
      value(this: object, _depth: number, options: unknown, inspect?: Inspect): unknown {
        if (this === Class.prototype) return this;
        return inspect
          ? `${name ?? this.constructor.name} ${inspect(describe(this), options)}`
          : describe(this);
      },
    });
  }
  return Class;
}

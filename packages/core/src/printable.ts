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
    // These are copied to constants, since XS spends RAM on each parameter that a function in ROM closes over.
    const prototype = Class.prototype;
    const title = name;
    const stateOf = describe;
    Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
      configurable: true,
      writable: true,
      value(this: object, _depth: number, options: unknown, inspect?: Inspect): unknown {
        if (this === prototype) return this;
        return inspect
          ? `${title ?? this.constructor.name} ${inspect(stateOf(this), options)}`
          : stateOf(this);
      },
    });
  }
  return Class;
}

// These build random JavaScript out of fast-check's arbitraries, so that fast-check can shrink it.
import fc from "fast-check";

/** A piece of a program, and the features that it uses. */
export interface Code {
  readonly text: string;
  readonly uses: readonly string[];
}

/** It generates code. It is undefined when all that it could generate needs a feature that is left out. */
export type Rule = fc.Arbitrary<Code> | undefined;

const NOTHING: Code = { text: "", uses: [] };

/** `fc.option` tries to drop its value only once. This tries at each step, since other shrinks can make it needless. */
class Optional extends fc.Arbitrary<Code> {
  constructor(
    private readonly rule: fc.Arbitrary<Code>,
    private readonly percent: number,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Code> {
    return random.nextInt(0, 99) < this.percent
      ? this.rule.generate(random, bias)
      : new fc.Value(NOTHING, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Code {
    return false;
  }

  shrink(code: Code, context: unknown): fc.Stream<fc.Value<Code>> {
    if (code === NOTHING) return fc.Stream.nil();
    return fc.Stream.of(new fc.Value(NOTHING, undefined)).join(this.rule.shrink(code, context));
  }
}

function combine(pieces: Code[], join: (texts: string[]) => string): Code {
  return { text: join(pieces.map(({ text }) => text)), uses: pieces.flatMap(({ uses }) => uses) };
}

/** A template whose holes are filled by other rules. */
export function js(strings: TemplateStringsArray, ...holes: Rule[]): Rule {
  if (!holes.every((hole) => hole !== undefined)) return undefined;
  return fc
    .tuple(...holes)
    .map((pieces) => combine(pieces, (texts) => String.raw({ raw: strings }, ...texts)));
}

/** One of these texts. It shrinks to the first. */
export function pick(...texts: (string | number)[]): Rule {
  return fc.constantFrom(...texts.map((text): Code => ({ text: String(text), uses: [] })));
}

/** One of these rules. It shrinks to the first. */
export function oneOf(...rules: Rule[]): Rule {
  const allowed = rules.filter((rule) => rule !== undefined);
  return allowed.length ? fc.oneof({ withCrossShrink: true }, ...allowed) : undefined;
}

/** The rule's code, with the given chance, and otherwise nothing. */
export function maybe(rule: Rule, percent = 25): Rule {
  return rule ? new Optional(rule, percent) : fc.constant(NOTHING);
}

/** The rule's code, up to `maxLength` times. */
export function repeat(rule: Rule, maxLength: number): Rule {
  if (!rule) return fc.constant(NOTHING);
  return fc
    .array(rule, { maxLength, size: "max" })
    .map((pieces) => combine(pieces, (texts) => texts.join("")));
}

/** A last argument with some of these properties, or nothing if it would be empty. */
export function options(...properties: Rule[]): Rule {
  return fc
    .tuple(...properties.flatMap((property) => maybe(property) ?? []))
    .map((pieces) =>
      combine(pieces, (texts) => (texts.some(Boolean) ? `, { ${texts.filter(Boolean).join(", ")} }` : "")),
    );
}

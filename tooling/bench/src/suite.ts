export type Figures = Record<string, number>;

/** One condition, under which contenders are compared. */
export interface Case {
  name: string;
  /** Measures each contender once, in turn. `repeat` counts from 0. */
  measure(repeat: number): Promise<Record<string, Figures>>;
}

export interface Suite {
  title: string;
  /** Each figure's heading. */
  columns: Record<string, string>;
  /** Adds a column: this figure over the same for the case's first contender. */
  ratioOf: string;
  /** Adds a last case: the geometric mean of that figure over the others. */
  hasMean?: boolean;
  cases: Case[];
}

export interface Spread {
  median: number;
  min: number;
  max: number;
}

export interface Row {
  case: string;
  contender: string;
  figures: Record<string, Spread>;
  ratio: number;
}

/** A case whose contenders are measured one after another by the same function. */
export function byTurns<Name extends string>(
  name: string,
  contenders: readonly Name[],
  measure: (contender: Name, repeat: number) => Promise<Figures>,
): Case {
  return {
    name,
    async measure(repeat) {
      const results: Record<string, Figures> = {};
      for (const contender of contenders) results[contender] = await measure(contender, repeat);
      return results;
    },
  };
}

/** The source of a rule that only defines a name made by the compiler. */
export const DEFINITIONAL = 0;

/**
 * What a rule rests on. Source i + 1 is axiom i, and doubles as its selector. Higher sources stand
 * for several role axioms at once; those are never switched off without recompiling.
 */
export class Sources {
  private readonly combinations: (readonly number[])[] = [];

  constructor(readonly axiomCount: number) {}

  /** `parts` are sources of single axioms. */
  combine(parts: readonly number[]): number {
    const distinct = [...new Set(parts)].filter((part) => part !== DEFINITIONAL);
    if (distinct.length <= 1) return distinct[0] ?? DEFINITIONAL;
    return this.axiomCount + this.combinations.push(distinct);
  }

  /** The indexes of the axioms behind a source. */
  axiomsOf(source: number): readonly number[] {
    if (source === DEFINITIONAL) return [];
    if (source <= this.axiomCount) return [source - 1];
    return this.combinations[source - this.axiomCount - 1].map((part) => part - 1);
  }
}

import type { Clause } from './clause-search';

export const TRUE = 1;
export const FALSE = -1;

/** Turns Boolean formulas into clauses. A formula is the literal that is equivalent to it. */
export class Circuit {
  readonly clauses: Clause[] = [[TRUE]];
  variables = 1;
  private readonly known = new Map<string, number>();

  /** The formula of that name, which is a free variable unless `define` makes it. */
  named(name: string, define = () => ++this.variables): number {
    if (!this.known.has(name)) this.known.set(name, define());
    return this.known.get(name)!;
  }

  and(formulas: readonly number[]): number {
    if (formulas.includes(FALSE)) return FALSE;
    const open = formulas.filter((formula) => formula !== TRUE);
    if (open.length <= 1) return open[0] ?? TRUE;
    return this.named(`and ${open.join()}`, () => {
      const gate = ++this.variables;
      for (const formula of open) this.clauses.push([-gate, formula]);
      this.clauses.push([gate, ...open.map((formula) => -formula)]);
      return gate;
    });
  }

  or(formulas: readonly number[]): number {
    return -this.and(formulas.map((formula) => -formula));
  }

  every<Item>(items: readonly Item[], formula: (item: Item) => number): number {
    return this.and(items.map(formula));
  }

  some<Item>(items: readonly Item[], formula: (item: Item) => number): number {
    return this.or(items.map(formula));
  }

  implies(premise: number, conclusion: number): number {
    return this.or([-premise, conclusion]);
  }

  allEqual(formulas: readonly number[]): number {
    return this.implies(this.or(formulas), this.and(formulas));
  }

  atLeast(count: number, formulas: readonly number[]): number {
    if (count > formulas.length) return FALSE;
    let reached = Array.from({ length: count + 1 }, (_, wanted): number => (wanted ? FALSE : TRUE));
    for (const formula of formulas) {
      reached = reached.map((already, wanted, before) =>
        wanted ? this.or([already, this.and([before[wanted - 1], formula])]) : TRUE,
      );
    }
    return reached[count];
  }

  atMost(count: number, formulas: readonly number[]): number {
    return -this.atLeast(count + 1, formulas);
  }
}

/** A formula of linear temporal logic. Equal formulas of one table are the same object. */
export type Formula = { readonly id: number } & Shape;

type Shape =
  | { readonly kind: 'true'; readonly operands: readonly [] }
  | { readonly kind: 'atom'; readonly operands: readonly []; readonly name: string }
  | { readonly kind: 'not' | 'next'; readonly operands: readonly [Formula] }
  | { readonly kind: 'and' | 'iff' | 'until'; readonly operands: readonly [Formula, Formula] };

/** Interns formulas, and defines the other operators by the few that remain. */
export class Formulas {
  private readonly byKey = new Map<string, Formula>();

  readonly true = this.intern({ kind: 'true', operands: [] });
  readonly false = this.not(this.true);

  atom(name: string): Formula {
    return this.intern({ kind: 'atom', operands: [], name });
  }

  not(operand: Formula): Formula {
    if (operand.kind === 'not') return operand.operands[0];
    return this.intern({ kind: 'not', operands: [operand] });
  }

  and(left: Formula, right: Formula): Formula {
    return this.intern({ kind: 'and', operands: [left, right] });
  }

  or(left: Formula, right: Formula): Formula {
    return this.not(this.and(this.not(left), this.not(right)));
  }

  implies(left: Formula, right: Formula): Formula {
    return this.or(this.not(left), right);
  }

  iff(left: Formula, right: Formula): Formula {
    return this.intern({ kind: 'iff', operands: [left, right] });
  }

  xor(left: Formula, right: Formula): Formula {
    return this.not(this.iff(left, right));
  }

  next(operand: Formula): Formula {
    return this.intern({ kind: 'next', operands: [operand] });
  }

  until(left: Formula, right: Formula): Formula {
    return this.intern({ kind: 'until', operands: [left, right] });
  }

  eventually(operand: Formula): Formula {
    return this.until(this.true, operand);
  }

  always(operand: Formula): Formula {
    return this.not(this.eventually(this.not(operand)));
  }

  release(left: Formula, right: Formula): Formula {
    return this.not(this.until(this.not(left), this.not(right)));
  }

  weakUntil(left: Formula, right: Formula): Formula {
    return this.release(right, this.or(left, right));
  }

  strongRelease(left: Formula, right: Formula): Formula {
    return this.until(right, this.and(left, right));
  }

  private intern(shape: Shape): Formula {
    const parts = shape.kind === 'atom' ? shape.name : shape.operands.map(({ id }) => id).join();
    const key = `${shape.kind} ${parts}`;
    const formula = this.byKey.get(key) ?? { ...shape, id: this.byKey.size };
    this.byKey.set(key, formula);
    return formula;
  }
}

/** The subformulas that are not known already, each after its operands. */
export function subformulasOf(
  roots: readonly Formula[],
  known: { has(formula: Formula): boolean } = new Set(),
): Set<Formula> {
  const found = new Set<Formula>();
  const isMissing = (formula: Formula) => !found.has(formula) && !known.has(formula);
  const pending = roots.filter(isMissing);
  for (let formula = pending.at(-1); formula; formula = pending.at(-1)) {
    const missing = formula.operands.find(isMissing);
    if (missing) pending.push(missing);
    else found.add(pending.pop()!);
  }
  return found;
}

/** Whether the truth of the roots can rest on a subformula's being true, and on its being false. */
export interface Polarity {
  isAsserted: boolean;
  isDenied: boolean;
}

export function polaritiesOf(roots: readonly Formula[]): Map<Formula, Polarity> {
  const outermostFirst = [...subformulasOf(roots)].reverse();
  const polarities = new Map(
    outermostFirst.map((formula) => [formula, { isAsserted: false, isDenied: false }]),
  );
  for (const root of roots) polarities.get(root)!.isAsserted = true;
  for (const [{ kind, operands }, { isAsserted, isDenied }] of polarities) {
    for (const operand of operands) {
      const inner = polarities.get(operand)!;
      inner.isAsserted ||= kind === 'iff' || (kind === 'not' ? isDenied : isAsserted);
      inner.isDenied ||= kind === 'iff' || (kind === 'not' ? isAsserted : isDenied);
    }
  }
  return polarities;
}

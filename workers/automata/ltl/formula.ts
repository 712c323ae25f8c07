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

/** Adds the subformulas that are not yet in the set, each after its operands. */
export function addSubformulas(root: Formula, found: Set<Formula>): Set<Formula> {
  const pending = [root];
  for (let formula = pending.at(-1); formula; formula = pending.at(-1)) {
    const missing = formula.operands.find((operand) => !found.has(operand));
    if (missing) pending.push(missing);
    else found.add(pending.pop()!);
  }
  return found;
}

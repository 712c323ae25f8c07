import type { Axiom, ClassExpression, Term } from '../owl/model';
import { forEachSubterm, isEntity, signatureOf } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { Locality } from './locality';

/**
 * The names whose ⊥-module may hold one of the `changed` axioms, which are among `axioms`.
 * Undefined if they may be all names, or more than `limit`.
 *
 * An axiom joins a module only once one of its triggers is in the signature. A name gets there as
 * the seed, or through an axiom that mentions it; so the triggers of that axiom are dependants too.
 */
export function dependantsOf(
  terms: Terms,
  axioms: readonly Axiom[],
  changed: readonly Axiom[],
  limit: number,
): Set<Term> | undefined {
  const users = new Map<Term, Axiom[]>();
  for (const axiom of axioms) {
    forEachSubterm(axiom, (term) => {
      if (isEntity(term)) addTo(users, term, axiom);
    });
  }
  const triggers = new Triggers(terms, (name) => users.get(name)?.length ?? 0);
  const dependants = new Set<Term>();
  const reached = new Set(changed);
  for (const axiom of reached) {
    const names = triggers.ofAxiom(axiom);
    if (!names || dependants.size > limit) return undefined;
    for (const name of names.filter((each) => !dependants.has(each))) {
      dependants.add(name);
      for (const user of users.get(name) ?? []) reached.add(user);
    }
  }
  return dependants;
}

/** Names of which one must be in the signature before an axiom or expression can matter. */
class Triggers {
  private readonly atStart: Locality;

  constructor(
    private readonly terms: Terms,
    private readonly useCountOf: (name: Term) => number,
  ) {
    this.atStart = new Locality(terms, 'bottom', new Set());
  }

  ofAxiom(axiom: Axiom): Term[] | undefined {
    if (!this.atStart.isLocal(axiom)) return undefined;
    const sides =
      axiom.kind === 'SubClassOf'
        ? [axiom.args[0]]
        : axiom.kind === 'EquivalentClasses'
          ? axiom.args
          : [];
    const isPlain = sides.length > 0 && sides.every(this.atStart.isEmpty);
    return isPlain ? sides.flatMap(this.ofEmpty) : this.namesIn(axiom);
  }

  /** For an expression that is empty while the signature is. Of a conjunction, the rarest part will do. */
  private readonly ofEmpty = (expression: ClassExpression): Term[] => {
    if (expression.kind === 'ObjectSomeValuesFrom' && this.atStart.isEmpty(expression.args[1])) {
      return this.ofEmpty(expression.args[1]);
    }
    if (expression.kind !== 'ObjectIntersectionOf') return this.namesIn(expression);
    const cost = (names: readonly Term[]) =>
      names.reduce((sum, name) => sum + this.useCountOf(name), 0);
    const options = expression.args.filter(this.atStart.isEmpty).map(this.ofEmpty);
    return options.reduce((best, each) => (cost(each) < cost(best) ? each : best));
  };

  private namesIn(term: Term): Term[] {
    return [...signatureOf([term])].filter(
      (name) => name !== this.terms.thing && name !== this.terms.nothing,
    );
  }
}

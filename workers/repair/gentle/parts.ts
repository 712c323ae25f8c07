/** An axiom often says several things, of which a repair needs to touch only one. */
import { allOf, anyOf, conditionsIn } from '../../owl/expressions';
import { INCLUSION_OF, isList } from '../../owl/lists';
import type { Axiom, ClassExpression, Operand, Term } from '../../owl/model';
import { isDeep } from '../../owl/signature';
import type { Terms } from '../../owl/terms';
import { addTo, pairsOf, without } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { conclusionOf } from './expressions';
import { MAX_OPERANDS, mostAdmitted, shortened } from './long-lists';

/** Whether the axioms can stand in for a faulty one. What is admitted, all weaker ones are too. */
export type Admits = (axioms: readonly Axiom[]) => Task<boolean>;

/** Admitted axioms that say some of what a part said. `kept` are admitted already. */
export type PartWeakener = (part: Axiom, admits: Admits, kept: readonly Axiom[]) => Task<Axiom[]>;

const PAIRWISE = /^(Disjoint(?!Union)|Different)/;

/** Axioms that together are equivalent to the given one. */
export function partsOf(terms: Terms, axiom: Axiom): Axiom[] {
  if (isDeep(axiom)) return [axiom];
  const parts = statementsIn(terms, axiom).flatMap((statement) => {
    const conclusion = conclusionOf(terms, statement);
    if (!conclusion) return statement;
    return conditionsIn(terms, conclusion.concept).map(conclusion.replacedBy);
  });
  return [...new Set(parts)];
}

/** The inclusions of an equivalence, or the pairs of a list; else the axiom itself. */
export function statementsIn(terms: Terms, axiom: Axiom): Axiom[] {
  const make = (kind: Axiom['kind'], args: Operand[]) => terms.makeUnchecked(kind, args) as Axiom;
  if (axiom.kind === 'DisjointUnion') {
    const [whole, ...members] = axiom.args;
    return [
      ...members.map((member) => make('SubClassOf', [member, whole])),
      make('SubClassOf', [whole, anyOf(terms, members)]),
      ...(members.length > 1 ? statementsIn(terms, make('DisjointClasses', members)) : []),
    ];
  }
  if (axiom.kind === 'InverseObjectProperties') {
    const [first, second] = axiom.args;
    return [
      make('SubObjectPropertyOf', [first, terms.inverse(second)]),
      make('SubObjectPropertyOf', [second, terms.inverse(first)]),
    ];
  }
  if (axiom.args.length > MAX_OPERANDS) return [axiom];
  const pairs = [...pairsOf<Operand>(axiom.args)];
  if (PAIRWISE.test(axiom.kind)) return pairs.map((pair) => make(axiom.kind, pair));
  const inclusion = INCLUSION_OF[axiom.kind];
  if (!inclusion) return [axiom];
  return pairs.flatMap((pair) => [make(inclusion, pair), make(inclusion, pair.toReversed())]);
}

/**
 * As much of a faulty axiom as is admitted: whole parts first, then the others weakened. `suspects`
 * are the names by which it is known to conflict with other axioms.
 */
export function* salvage(
  terms: Terms,
  axiom: Axiom,
  admits: Admits,
  weaken: PartWeakener,
  suspects: ReadonlySet<Term> = new Set(),
): Task<Axiom[]> {
  const parts = partsOf(terms, axiom);
  let kept = yield* mostAdmitted(parts, admits, suspects);
  if (kept.length === parts.length) return [axiom];
  const admitsToo: Admits = (axioms) => admits([...kept, ...axioms]);
  for (const part of without(parts, kept)) {
    const isLong = isList(part) && part.args.length > MAX_OPERANDS;
    const saved = isLong
      ? shortened(terms, part, admitsToo, suspects)
      : weaken(part, admitsToo, kept);
    kept = kept.concat(yield* saved);
  }
  return reassembled(terms, axiom, [...new Set(kept)]);
}

/** Puts parts together again in the way that the axiom was written. */
function reassembled(terms: Terms, axiom: Axiom, parts: readonly Axiom[]): Axiom[] {
  const isLongDefinition = axiom.kind === 'EquivalentClasses' && parts.length > MAX_OPERANDS;
  if (
    conclusionOf(terms, axiom)?.concept.kind === 'ObjectIntersectionOf' ||
    (isLongDefinition && parts.every((part) => part.kind === 'SubClassOf'))
  ) {
    return conjoined(terms, parts);
  }
  if (axiom.kind === 'DisjointUnion' && axiom.args.length > MAX_OPERANDS) {
    const [whole, ...members] = axiom.args;
    const inclusions = partsOf(terms, axiom).filter(({ kind }) => kind === 'SubClassOf');
    if (without(inclusions, parts).length === 0) {
      const union = terms.make('EquivalentClasses', [whole, anyOf(terms, members)]);
      parts = [union, ...without(parts, inclusions)];
    }
  }
  const isPair = ({ kind, args }: Axiom) =>
    PAIRWISE.test(kind) && args.length === 2 && args[0] !== args[1];
  return [...parts.filter((part) => !isPair(part)), ...listed(terms, parts.filter(isPair))];
}

function conjoined(terms: Terms, parts: readonly Axiom[]): Axiom[] {
  const bySubject = new Map<Axiom, ClassExpression[]>();
  for (const part of parts) {
    const { concept, replacedBy } = conclusionOf(terms, part)!;
    addTo(bySubject, replacedBy(terms.thing), concept);
  }
  return Array.from(bySubject, ([subject, concepts]) =>
    conclusionOf(terms, subject)!.replacedBy(allOf(terms, concepts)),
  );
}

/** Covers pairs of one kind greedily by lists, in each of which every pair is given. */
function listed(terms: Terms, pairs: readonly Axiom[]): Axiom[] {
  const partners = new Map<Operand, Set<Operand>>();
  const couples = pairs.map(({ args }): readonly Operand[] => args);
  for (const couple of couples) {
    for (const [at, operand] of couple.entries()) {
      partners.set(operand, (partners.get(operand) ?? new Set<Operand>()).add(couple[1 - at]));
    }
  }
  const lists: Set<Operand>[] = [];
  for (const couple of couples) {
    if (lists.some((list) => couple.every((operand) => list.has(operand)))) continue;
    const list = new Set(couple);
    for (const [operand, own] of partners) {
      if ([...list].every((member) => own.has(member))) list.add(operand);
    }
    lists.push(list);
  }
  const operands = [...partners.keys()];
  const membersOf = (list: Set<Operand>) => operands.filter((operand) => list.has(operand));
  return lists.map((list) => terms.makeUnchecked(pairs[0].kind, membersOf(list)) as Axiom);
}

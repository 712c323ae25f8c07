/** Generalisations of EL concepts. An expression beyond EL counts as a name: it stays or goes. */
import { allOf, conditionsIn, demandOf } from '../../owl/expressions';
import type { ClassExpression, ObjectPropertyExpression } from '../../owl/model';
import type { Terms } from '../../owl/terms';

/** `syntactic`: subconcepts become owl:Thing. `semantic`: any more general concept. */
export type Relation = 'syntactic' | 'semantic';

interface Existential {
  readonly role: ObjectPropertyExpression;
  readonly filler: ClassExpression;
  readonly withFiller: (filler: ClassExpression) => ClassExpression;
}

export function asExistential(terms: Terms, concept: ClassExpression): Existential | undefined {
  if (concept.kind !== 'ObjectSomeValuesFrom' && concept.kind !== 'ObjectHasValue') {
    return undefined;
  }
  const { role, filler } = demandOf(terms, concept)!;
  return { role, filler, withFiller: (other) => terms.make('ObjectSomeValuesFrom', [role, other]) };
}

/** Subsumption without any axioms, which in EL is a matter of structure. */
export function isStructurallyBelow(
  terms: Terms,
  sub: ClassExpression,
  sup: ClassExpression,
): boolean {
  const given = conditionsIn(terms, sub);
  return conditionsIn(terms, sup).every((needed) => {
    if (given.includes(needed)) return true;
    const wanted = asExistential(terms, needed);
    if (!wanted) return false;
    return given.some((conjunct) => {
      const own = asExistential(terms, conjunct);
      return own?.role === wanted.role && isStructurallyBelow(terms, own.filler, wanted.filler);
    });
  });
}

/** The equivalent concept in which no conjunct follows from another. */
export function reduced(terms: Terms, concept: ClassExpression): ClassExpression {
  const kept = new Set<ClassExpression>();
  let existentials: ClassExpression[] = [];
  for (const written of conditionsIn(terms, concept)) {
    const conjunct =
      written.kind === 'ObjectSomeValuesFrom'
        ? terms.make(written.kind, [written.args[0], reduced(terms, written.args[1])])
        : written;
    if (asExistential(terms, conjunct)) {
      if (existentials.some((other) => isStructurallyBelow(terms, other, conjunct))) continue;
      for (const other of existentials) {
        if (isStructurallyBelow(terms, conjunct, other)) kept.delete(other);
      }
      existentials = [...existentials.filter((other) => kept.has(other)), conjunct];
    }
    kept.add(conjunct);
  }
  return allOf(terms, [...kept]);
}

/** The concepts one step up. For the semantic relation they are the upper neighbours. */
export function generalisations(
  terms: Terms,
  concept: ClassExpression,
  relation: Relation,
): ClassExpression[] {
  const conjuncts = conditionsIn(
    terms,
    relation === 'semantic' ? reduced(terms, concept) : concept,
  );
  return conjuncts.flatMap((conjunct, at) => {
    const putting = (others: ClassExpression[]) =>
      allOf(terms, conjuncts.with(at, allOf(terms, others)));
    const above = restrictionsAbove(terms, conjunct, relation);
    if (relation === 'semantic') return reduced(terms, putting(above));
    return above.length > 0 ? above.map((each) => putting([each])) : putting([]);
  });
}

/** An existential restriction with each generalisation of its filler; none for a name. */
export function restrictionsAbove(
  terms: Terms,
  conjunct: ClassExpression,
  relation: Relation,
): ClassExpression[] {
  const existential = asExistential(terms, conjunct);
  if (!existential) return [];
  return generalisations(terms, existential.filler, relation).map(existential.withFiller);
}

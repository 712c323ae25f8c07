import { some, someValue } from '../owl/expressions';
import type { ClassExpression, DataProperty, ObjectProperty } from '../owl/model';
import { during } from '../runtime/progress';
import type { Task } from '../runtime/task';
import { distinctDoubts, type Doubt, type Findings, type PropertyHierarchies } from './answers';
import { chooseEngine } from './choice';
import { YES } from './doubts';
import type { Reasoner } from './reasoner';
import { Reduction } from './reduction';
import { SubsumerTable } from './subsumer-table';
import { Subsumers, type SubsumerLists } from './subsumers';

/**
 * Classifies properties as classes. For a fresh class X, r ⊑ s holds exactly if ∃r.X ⊑ ∃s.X does.
 * For data properties ∃p.Literal ⊑ ∃q.Literal is only necessary, so each such pair is then tested.
 */
export function* classifyProperties(reasoner: Reasoner): Task<Findings<PropertyHierarchies>> {
  const { terms } = reasoner;
  const { topObjectProperty, bottomObjectProperty, topDataProperty, bottomDataProperty } = terms;
  const objects = [
    ...new Set([topObjectProperty, bottomObjectProperty, ...reasoner.namesOf('ObjectProperty')]),
  ];
  const data = [
    ...new Set([topDataProperty, bottomDataProperty, ...reasoner.namesOf('DataProperty')]),
  ];
  const end = terms.fresh('Class');
  const doubts: Doubt[] = [];
  const objectSubsumers = yield* classifyAsClasses(reasoner, objects, doubts, (property) =>
    some(terms, property, end),
  );
  const candidates = yield* classifyAsClasses(reasoner, data, doubts, (property) =>
    someValue(terms, property),
  );
  const dataSubsumers: (number[] | undefined)[] = [];
  for (const [sub, above] of candidates.entries()) {
    const confirmed = [0];
    for (const sup of sub > 0 && above ? above.filter((each) => each > 0) : []) {
      const query = terms.make('SubDataPropertyOf', [data[sub], data[sup]]);
      const verdict = sub === sup ? YES : yield* reasoner.entails(query);
      if (verdict.holds) confirmed.push(sup);
      for (const doubt of verdict.doubts) doubts.push(doubt);
    }
    dataSubsumers.push(above && confirmed);
  }
  const object = (yield* Reduction.of(objects, Subsumers.of(objectSubsumers))).taxonomy;
  return {
    value: { object, data: (yield* Reduction.of(data, Subsumers.of(dataSubsumers))).taxonomy },
    doubts: distinctDoubts(doubts),
  };
}

function* classifyAsClasses<Property extends ObjectProperty | DataProperty>(
  reasoner: Reasoner,
  properties: readonly Property[],
  doubts: Doubt[],
  classOf: (property: Property) => ClassExpression,
): Task<SubsumerLists> {
  const { terms } = reasoner;
  const names = properties.slice(2).map(() => terms.fresh('Class'));
  const definitions = names.map((name, at) =>
    terms.make('EquivalentClasses', [name, classOf(properties[at + 2])]),
  );
  const axioms = [...definitions, ...(yield* reasoner.relevance.moduleIfConsistent(definitions))];
  const classes = [terms.thing, terms.nothing, ...names];
  const table = new SubsumerTable(classes);
  const engine = yield* chooseEngine({ terms, axioms, classes });
  const { limitations, uncertain } = yield* during(
    () => ({ doing: '', share: table.progress }),
    engine.classify(table),
  );
  const open = uncertain.size > 0 ? limitations : [];
  for (const doubt of [...table.doubts, ...open]) doubts.push(doubt);
  return table.closedSubsumers();
}

/** Completes a classification or a realisation of axioms outside OWL 2 DL, as far as an arbiter can. */
import { allOf, emptinessOf, individualOf, nominal, some, subClassOf } from '../../owl/expressions';
import type { CounterModel } from '../../owl/interpretation';
import type { Axiom, ClassExpression, NamedClass, NamedIndividual } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import type { Doubt, Realisation } from '../answers';
import { limitationsOf, offendingAxioms } from '../limitations';
import type { Relevance } from '../relevance';
import type { SubsumerTable } from '../subsumer-table';
import { uncertainClasses } from '../uncertainty';
import { Arbiter, areArbitrable } from './arbiter';

/** Larger models spare more compiling, but take longer to make finite. */
const CLASSES_IN_A_MODEL = 48;

/** Adds to the table what the offending axioms imply. Returns the classes that stay uncertain. */
export function* arbitrateClasses(
  terms: Terms,
  relevance: Relevance,
  limitations: readonly Doubt[],
  table: SubsumerTable,
): Task<Set<NamedClass>> {
  const { classes, subsumers } = table;
  const known = table.closedSubsumers();
  const uncertain = yield* uncertainClasses(
    relevance,
    offendingAxioms(limitations),
    classes,
    known,
  );
  const indexes = new Map<ClassExpression, number>(classes.map((named, index) => [named, index]));
  const unknownAmong = (sups: readonly NamedClass[], named: NamedClass) => {
    const above = new Set(known[indexes.get(named)!]);
    return sups.filter((sup) => indexes.has(sup) && !above.has(indexes.get(sup)!));
  };
  for (const [named, sups] of yield* possibleSubsumers(terms, relevance, [...uncertain])) {
    if (uncertain.has(named) && unknownAmong(sups, named).length === 0) uncertain.delete(named);
  }
  const arbiter = new Arbiter(terms);
  const hopeless = new Set<number>();
  // The most general come first. What cannot be settled for a class is not tried for its subclasses.
  for (const named of uncertain) {
    if (arbiter.isSpent) break;
    const index = indexes.get(named)!;
    if (known[index]!.some((sup) => hopeless.has(sup))) continue;
    const module = yield* relevance.moduleIfConsistent([named]);
    const candidatesIn = ({ elements, witness }: CounterModel) =>
      unknownAmong(elements[witness].classes, named).map((sup) => subClassOf(terms, named, sup));
    const found = areArbitrable(limitationsOf(terms, module))
      ? yield* arbiter.entailedAmong(module, named, candidatesIn)
      : undefined;
    if (!found) {
      hopeless.add(index);
      continue;
    }
    subsumers[index] =
      found === 'empty'
        ? undefined
        : [...known[index]!, ...found.map(({ args }) => indexes.get(args[1])!)];
    uncertain.delete(named);
  }
  return uncertain;
}

/**
 * For each class that has instances in some checked models: the classes that all of those have. One
 * model serves a group of the classes, and the first group without one ends the search.
 */
function* possibleSubsumers(
  terms: Terms,
  relevance: Relevance,
  classes: readonly NamedClass[],
): Task<Map<NamedClass, readonly NamedClass[]>> {
  const arbiter = new Arbiter(terms);
  const possible = new Map<NamedClass, readonly NamedClass[]>();
  // A group of one would only repeat that class's own search.
  for (let start = 0; start + 1 < classes.length; start += CLASSES_IN_A_MODEL) {
    const group = classes.slice(start, start + CLASSES_IN_A_MODEL);
    const module = yield* relevance.moduleIfConsistent(group);
    if (!areArbitrable(limitationsOf(terms, module))) break;
    const link = terms.fresh('ObjectProperty');
    const demands = group.map((named) => some(terms, link, named));
    const model = yield* arbiter.settle(module, emptinessOf(terms, allOf(terms, demands)));
    if (!model || model === 'entailed') break;
    for (const { classes: own } of model.elements) {
      for (const named of own)
        possible.set(named, possible.get(named)?.filter((sup) => own.includes(sup)) ?? own);
    }
  }
  return possible;
}

/** The whole realisation, with a model of the axioms. Undefined if some of it stays open. */
export function* arbitrateIndividuals(
  terms: Terms,
  axioms: readonly Axiom[],
  classes: readonly NamedClass[],
  known: Realisation,
): Task<{ realisation: Realisation; model: CounterModel } | undefined> {
  const copyOf = <Item>(lists: ReadonlyMap<NamedIndividual, readonly Item[]>) =>
    new Map(Array.from(lists, ([individual, list]) => [individual, [...list]]));
  const [types, sameAs] = [copyOf(known.types), copyOf(known.sameAs)];
  const asked = new Set(classes);
  let model: CounterModel | undefined;
  const candidatesIn = (first: CounterModel) =>
    (model = first).elements.flatMap((element) => {
      const names = element.individuals.filter((each): each is NamedIndividual =>
        types.has(each as NamedIndividual),
      );
      return names.flatMap((name) => {
        const others = names.filter((each) => each !== name && !sameAs.get(name)?.includes(each));
        return [
          ...element.classes.filter((each) => asked.has(each) && !types.get(name)!.includes(each)),
          ...others.map((other) => nominal(terms, other)),
        ].map((sup) => subClassOf(terms, nominal(terms, name), sup));
      });
    });
  // The model is to list every individual, even one of which the axioms say nothing.
  const mentions = Array.from(types.keys(), (each) =>
    terms.make('ClassAssertion', [terms.thing, each]),
  );
  const arbiter = new Arbiter(terms);
  const found = yield* arbiter.entailedAmong([...axioms, ...mentions], terms.thing, candidatesIn);
  if (!model || !Array.isArray(found)) return undefined;
  for (const { args } of found) {
    const [name, other] = args.map(individualOf) as NamedIndividual[];
    if (other) addTo(sameAs, name, other);
    else addTo(types, name, args[1] as NamedClass);
  }
  return { realisation: { types, sameAs }, model };
}

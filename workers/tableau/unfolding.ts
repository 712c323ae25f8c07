import { addTo, without } from '../runtime/grouping';
import { not, type Concepts } from './concepts';
import type { Definition, Inclusion } from './translation';

/**
 * Chooses the definitions A ≡ C that are unfolded lazily, as A ⊑ C and ¬A ⊑ ¬C.
 *
 * That spares the disjunction that C ⊑ A would otherwise put on many nodes. The price: a node can
 * be an A without saying so. Such an A must therefore trigger no other rule, and its definition must
 * be unique and acyclic. A definition whose body rules can recognise is not worth it, unless
 * nothing mentions A: unfolded lazily, it then costs no rule at all.
 *
 * `asked` says of which elements the classes are sought. Realisation must test a lazy class against
 * each individual that may have it, so it prefers the disjunction wherever a named conjunct of C
 * confines that to a few nodes. Classification puts the disjunction on its witness alone, which is
 * enough unless another definition speaks of a neighbour that is an A.
 */
export function lazyDefinitions(
  concepts: Concepts,
  definitions: readonly Definition[],
  inclusions: readonly Inclusion[],
  goals: readonly number[],
  asked: 'nothing' | 'witness' | 'individuals',
): Map<number, Definition> {
  const isClassifying = asked !== 'nothing';
  const lazy = new Map<number, Definition>();
  if (isClassifying && definitions.every(({ body }) => isRecognisable(concepts, body, lazy)))
    return lazy;
  const eager = new Set<number>();
  const makeEager = (name: number) => void eager.add(name);
  const nested = new Set<number>();
  for (const { body } of asked === 'witness' ? definitions : []) {
    for (const part of conjunctsOf(concepts, body))
      if (concepts.table[part].shape !== 'atom')
        forEachAtom(concepts, part, true, (name) => void nested.add(name));
  }
  for (const definition of definitions) {
    const isSought = asked === 'individuals' || nested.has(definition.name);
    if (lazy.has(definition.name)) eager.add(definition.name);
    if (isSought && hasGenus(concepts, definition.body)) eager.add(definition.name);
    lazy.set(definition.name, definition);
  }
  for (const { sub } of inclusions) forEachAtom(concepts, sub, true, makeEager);
  for (const name of namesOnCycles(concepts, lazy)) eager.add(name);

  const bodies = new Map<number, number[]>();
  for (const { name, body } of definitions) addTo(bodies, name, body);
  for (const name of eager) {
    lazy.delete(name);
    for (const body of bodies.get(name) ?? []) forEachAtom(concepts, body, true, makeEager);
  }
  const mentioned = new Set<number>();
  const uses = [
    ...goals,
    ...definitions.map(({ body }) => body),
    ...inclusions.map(({ sup }) => sup),
  ];
  for (const use of isClassifying ? [] : uses)
    forEachAtom(concepts, use, false, (name) => void mentioned.add(name));
  for (const name of dependencyOrder(concepts, lazy)) {
    const isWanted = isClassifying || mentioned.has(name);
    if (isWanted && isRecognisable(concepts, lazy.get(name)!.body, lazy)) lazy.delete(name);
  }
  return lazy;
}

export function conjunctsOf({ table }: Concepts, literal: number): readonly number[] {
  const concept = table[literal];
  return concept.shape === 'and' ? concept.operands : [literal];
}

function hasGenus({ table }: Concepts, body: number): boolean {
  const concept = table[body];
  return concept.shape === 'and' && concept.operands.some((each) => table[each].shape === 'atom');
}

/** The names on a cycle of definitions, and those that depend on one. */
function namesOnCycles(concepts: Concepts, definitions: ReadonlyMap<number, Definition>): number[] {
  return without([...definitions.keys()], dependencyOrder(concepts, definitions));
}

/** Each name after those that its body uses. Names that depend on a cycle are left out. */
function dependencyOrder(
  concepts: Concepts,
  definitions: ReadonlyMap<number, Definition>,
): number[] {
  const users = new Map<number, number[]>();
  const waiting = new Map<number, number>();
  const order: number[] = [];
  for (const { name, body } of definitions.values()) {
    let count = 0;
    forEachAtom(concepts, body, false, (used) => {
      if (!definitions.has(used)) return;
      addTo(users, used, name);
      count++;
    });
    if (count === 0) order.push(name);
    else waiting.set(name, count);
  }
  for (const name of order) {
    for (const user of users.get(name) ?? []) {
      waiting.set(user, waiting.get(user)! - 1);
      if (waiting.get(user) === 0) order.push(user);
    }
  }
  return order;
}

/** Visits the atoms of a concept; with `triggersOnly`, just those that absorption could use. */
function forEachAtom(
  concepts: Concepts,
  root: number,
  triggersOnly: boolean,
  visit: (atom: number) => void,
): void {
  const pending = [root];
  for (let literal = pending.pop(); literal !== undefined; literal = pending.pop()) {
    const { shape } = concepts.table[literal];
    const isNegative = shape === 'negatedAtom' || shape === 'all' || shape === 'atMost';
    if (isNegative && triggersOnly) continue;
    if (shape === 'atom' || shape === 'negatedAtom') visit(literal & ~1);
    for (const part of concepts.positivePartsOf(isNegative ? not(literal) : literal))
      pending.push(part);
  }
}

function isRecognisable(
  concepts: Concepts,
  root: number,
  lazy: ReadonlyMap<number, Definition>,
): boolean {
  const pending = [root];
  for (let literal = pending.pop(); literal !== undefined; literal = pending.pop()) {
    const concept = concepts.table[literal];
    const { shape } = concept;
    if (shape === 'and' || shape === 'or') for (const part of concept.operands) pending.push(part);
    else if (shape === 'atLeast' && concept.count === 1) pending.push(concept.filler);
    else if (shape !== 'nominal' && (shape !== 'atom' || lazy.has(literal))) return false;
  }
  return true;
}

import { isCompound, type Compound, type Entity, type Name, type NameOf, type Term } from './model';
import type { Terms } from './terms';

/** Visits a term and everything inside it, once for each occurrence. */
export function forEachSubterm(term: Term, visit: (subterm: Term) => void): void {
  visit(term);
  if (!isCompound(term)) return;
  for (const operand of term.args) {
    if (typeof operand !== 'number') forEachSubterm(operand, visit);
  }
}

/** Whether the term, or anything inside it, passes the test. */
export function someSubterm(term: Term, test: (subterm: Term) => boolean): boolean {
  if (test(term)) return true;
  if (!isCompound(term)) return false;
  for (const each of term.args)
    if (typeof each !== 'number' && someSubterm(each, test)) return true;
  return false;
}

/**
 * Visits the subterms that are not `done`, each after its operands; a visit makes its term done. It
 * does not recurse, because a browser's worker has a small stack.
 */
export function forEachInnermostFirst(
  term: Term,
  done: (subterm: Term) => boolean,
  visit: (subterm: Term) => void,
): void {
  const pending = [{ term, isReady: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (done(next.term)) continue;
    if (next.isReady || !isCompound(next.term)) {
      visit(next.term);
      continue;
    }
    pending.push({ term: next.term, isReady: true });
    for (const operand of next.term.args.toReversed()) {
      if (typeof operand !== 'number') pending.push({ term: operand, isReady: false });
    }
  }
}

/** Whether a term nests so deeply that recursion with several frames a level is unsafe. */
export function isDeep(term: object): term is Compound {
  return 'depth' in term && (term as Compound).depth > 50;
}

export function isEntity(term: Term): term is Entity {
  switch (term.kind) {
    case 'Class':
    case 'ObjectProperty':
    case 'DataProperty':
    case 'AnnotationProperty':
    case 'NamedIndividual':
    case 'Datatype':
      return true;
    default:
      return false;
  }
}

/** The entities that occur in the terms, in order of first occurrence. */
export function signatureOf(terms: Iterable<Term>): Set<Entity> {
  const signature = new Set<Entity>();
  const add = (subterm: Term) => {
    if (isEntity(subterm)) signature.add(subterm);
  };
  for (const term of terms) forEachSubterm(term, add);
  return signature;
}

export function namesOfKind<Kind extends Name['kind']>(
  names: Iterable<Name>,
  kind: Kind,
): NameOf<Kind>[] {
  return [...names].filter((name): name is NameOf<Kind> => name.kind === kind);
}

/** As `signatureOf`, but faster where the terms make up much of their table. */
export function entitiesIn(terms: Terms, groups: readonly (readonly Term[])[]): Entity[] {
  const isSeen = new Uint8Array(terms.size);
  const entities: Entity[] = [];
  const visit = (term: Term) => {
    if (isSeen[term.id]) return;
    isSeen[term.id] = 1;
    if (isCompound(term)) {
      for (const operand of term.args) if (typeof operand !== 'number') visit(operand);
    } else if (isEntity(term)) {
      entities.push(term);
    }
  };
  const isLeft = (name: Name) => !isSeen[name.id] && terms.isOperand(name) && isEntity(name);
  let sought: Name[] | undefined;
  for (const group of groups) {
    // Where the declarations come first, there is seldom much left to find in the axioms.
    if (2 * entities.length > terms.nameCount) sought ??= terms.allNames().filter(isLeft);
    for (const term of group) {
      while (sought?.length && isSeen[sought[sought.length - 1].id]) sought.pop();
      if (sought?.length !== 0 || !isCompound(term)) visit(term);
    }
  }
  return entities;
}

/** Being below the top property is a tautology, which is no use of it. */
export function usesTopProperty(
  { topObjectProperty: top }: Terms,
  roots: readonly Term[],
): boolean {
  const isTop = (term: Term) => term === top;
  return roots.some(
    (root) =>
      !(root.kind === 'SubObjectPropertyOf' && root.args[1] === top) && someSubterm(root, isTop),
  );
}

import type { Axiom, ClassExpression, Term } from '../owl/model';
import { Terms } from '../owl/terms';

/** Short ways to write axioms about edges. A path is a string with one letter for each property. */
export function vocabulary() {
  const terms = new Terms();
  const role = (name: string) => terms.name('ObjectProperty', `x:${name}`);
  const individual = (at: number) => terms.name('NamedIndividual', `x:e${at}`);
  return {
    terms,
    role,
    individual,
    named: (name: string) => terms.name('Class', `x:${name}`),
    some: (name: string, filler: ClassExpression) =>
      terms.make('ObjectSomeValuesFrom', [role(name), filler]),
    below: (sub: ClassExpression, sup: ClassExpression) => terms.make('SubClassOf', [sub, sup]),
    edge: (name: string, from: number, to: number) =>
      terms.make('ObjectPropertyAssertion', [role(name), individual(from), individual(to)]),
    implies: (path: string, sup: string) =>
      terms.make('SubObjectPropertyOf', [
        path.length === 1
          ? role(path)
          : terms.make('ObjectPropertyChain', path.split('').map(role)),
        role(sup),
      ]),
  };
}

/** All edges that assertions, reflexivity and property inclusions imply: property, source and target. */
export function closureOf(axioms: readonly Axiom[], individuals: readonly Term[]): Term[][] {
  const edges = new Map<string, Term[]>();
  const add = (...edge: Term[]) => edges.set(edge.map(({ id }) => id).join(), edge);
  const step = (starts: Term[], role: Term) =>
    [...edges.values()].flatMap(([r, from, to]) => (r === role && starts.includes(from) ? to : []));
  for (let size = -1; size < edges.size;) {
    size = edges.size;
    for (const { kind, args } of axioms) {
      if (kind === 'ObjectPropertyAssertion') add(...args);
      for (const from of individuals) {
        if (kind === 'ReflexiveObjectProperty') add(args[0], from, from);
        if (kind !== 'SubObjectPropertyOf') continue;
        const path: readonly Term[] =
          args[0].kind === 'ObjectPropertyChain' ? args[0].args : [args[0]];
        for (const to of path.reduce(step, [from])) add(args[1], from, to);
      }
    }
  }
  return [...edges.values()];
}

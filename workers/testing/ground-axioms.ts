/** The meaning of axioms over a fixed domain, as Boolean formulas. */
import type { Axiom, DataProperty, ObjectPropertyExpression, Of } from '../owl/model';
import { FALSE, TRUE } from './circuit';
import type { Grounding } from './grounding';

type Role = ObjectPropertyExpression;

/** Adds the clauses that say that the axioms hold, and that each individual denotes one element. */
export function assertAxioms(ground: Grounding, axioms: readonly Axiom[]): void {
  const { circuit, domain } = ground;
  for (const individual of ground.individuals) {
    const choices = domain.map((element) => ground.denotes(individual, element));
    circuit.clauses.push(choices, [circuit.atMost(1, choices)]);
    for (const element of domain)
      circuit.clauses.push([-choices[element], ground.present(element)]);
  }
  for (const axiom of axioms) circuit.clauses.push([groundAxiom(ground, axiom)]);
}

function everywhere(ground: Grounding, formula: (element: number) => number): number {
  const { circuit, domain } = ground;
  return circuit.every(domain, (at) => circuit.implies(ground.present(at), formula(at)));
}

function forPairs(ground: Grounding, formula: (from: number, to: number) => number): number {
  return everywhere(ground, (from) => everywhere(ground, (to) => formula(from, to)));
}

/** The formula that is true exactly if the axiom holds. */
export function groundAxiom(ground: Grounding, axiom: Axiom): number {
  const { circuit } = ground;
  const { kind, args } = axiom;
  switch (kind) {
    case 'SubClassOf':
      return everywhere(ground, (at) =>
        circuit.implies(ground.member(args[0], at), ground.member(args[1], at)),
      );
    case 'EquivalentClasses':
    case 'DisjointClasses':
    case 'DisjointUnion':
      return everywhere(ground, (at) => {
        const members = args.map((operand) => ground.member(operand, at));
        if (kind === 'EquivalentClasses') return circuit.allEqual(members);
        if (kind === 'DisjointClasses') return circuit.atMost(1, members);
        const [whole, ...parts] = members;
        return circuit.and([
          circuit.atMost(1, parts),
          circuit.allEqual([whole, circuit.or(parts)]),
        ]);
      });
    case 'HasKey':
      return key(ground, axiom);
    default:
      return roleAxiom(ground, axiom);
  }
}

function key(ground: Grounding, { args: [keyed, ...properties] }: Of<'HasKey'>): number {
  const { circuit, domain } = ground;
  const names = ground.individuals.filter(({ kind }) => kind === 'NamedIndividual');
  const isNamed = (element: number) => circuit.some(names, (name) => ground.denotes(name, element));
  const share = (property: Role | DataProperty, pair: number[]) =>
    property.kind === 'DataProperty'
      ? circuit.some(ground.keyValues(), (value) =>
          circuit.every(pair, (at) => ground.hasValue(property, at, value)),
        )
      : circuit.some(domain, (to) =>
          circuit.and([isNamed(to), circuit.every(pair, (at) => ground.edge(property, at, to))]),
        );
  return forPairs(ground, (...pair) => {
    if (pair[0] >= pair[1]) return TRUE;
    const instances = pair.flatMap((at) => [isNamed(at), ground.member(keyed, at)]);
    return -circuit.and([...instances, ...properties.map((property) => share(property, pair))]);
  });
}

function path(ground: Grounding, chain: readonly Role[], from: number, to: number): number {
  const [first, ...rest] = chain;
  if (rest.length === 0) return ground.edge(first, from, to);
  return ground.circuit.some(ground.domain, (via) =>
    ground.circuit.and([ground.edge(first, from, via), path(ground, rest, via, to)]),
  );
}

function roleAxiom(ground: Grounding, axiom: Axiom): number {
  const { circuit, domain } = ground;
  const { kind, args } = axiom;
  const edge = (role: Role, from: number, to: number) => ground.edge(role, from, to);
  const edgesImply = (chain: readonly Role[], formula: (from: number, to: number) => number) =>
    forPairs(ground, (from, to) =>
      circuit.implies(path(ground, chain, from, to), formula(from, to)),
    );
  const atMostOne = (formula: (at: number, other: number) => number) =>
    everywhere(ground, (at) =>
      circuit.atMost(
        1,
        domain.map((other) => formula(at, other)),
      ),
    );
  switch (kind) {
    case 'SubObjectPropertyOf': {
      const chain = args[0].kind === 'ObjectPropertyChain' ? args[0].args : [args[0]];
      return edgesImply(chain, (from, to) => edge(args[1], from, to));
    }
    case 'EquivalentObjectProperties':
    case 'DisjointObjectProperties':
      return forPairs(ground, (from, to) => {
        const edges = args.map((role) => edge(role, from, to));
        return kind.startsWith('Disjoint') ? circuit.atMost(1, edges) : circuit.allEqual(edges);
      });
    case 'InverseObjectProperties':
      return forPairs(ground, (from, to) =>
        circuit.allEqual([edge(args[0], from, to), edge(args[1], to, from)]),
      );
    case 'ObjectPropertyDomain':
      return edgesImply([args[0]], (from) => ground.member(args[1], from));
    case 'ObjectPropertyRange':
      return edgesImply([args[0]], (_, to) => ground.member(args[1], to));
    case 'FunctionalObjectProperty':
      return atMostOne((at, other) => edge(args[0], at, other));
    case 'InverseFunctionalObjectProperty':
      return atMostOne((at, other) => edge(args[0], other, at));
    case 'ReflexiveObjectProperty':
      return everywhere(ground, (at) => edge(args[0], at, at));
    case 'IrreflexiveObjectProperty':
      return everywhere(ground, (at) => -edge(args[0], at, at));
    case 'SymmetricObjectProperty':
      return edgesImply(args, (from, to) => edge(args[0], to, from));
    case 'AsymmetricObjectProperty':
      return edgesImply(args, (from, to) => -edge(args[0], to, from));
    case 'TransitiveObjectProperty':
      return edgesImply([args[0], args[0]], (from, to) => edge(args[0], from, to));
    default:
      return dataAxiom(ground, axiom);
  }
}

function dataAxiom(ground: Grounding, axiom: Axiom): number {
  const { circuit, pool } = ground;
  const { kind, args } = axiom;
  const valuesOf = (property: DataProperty, at: number) =>
    pool.values.map((value) => ground.hasValue(property, at, value));
  const forValues = (properties: readonly DataProperty[], formula: (has: number[]) => number) =>
    everywhere(ground, (at) =>
      circuit.every(pool.values, (value) =>
        formula(properties.map((property) => ground.hasValue(property, at, value))),
      ),
    );
  switch (kind) {
    case 'SubDataPropertyOf':
      return forValues(args, ([sub, sup]) => circuit.implies(sub, sup));
    case 'EquivalentDataProperties':
      return forValues(args, (has) => circuit.allEqual(has));
    case 'DisjointDataProperties':
      return forValues(args, (has) => circuit.atMost(1, has));
    case 'DataPropertyDomain':
      return everywhere(ground, (at) =>
        circuit.implies(circuit.or(valuesOf(args[0], at)), ground.member(args[1], at)),
      );
    case 'DataPropertyRange':
      return everywhere(ground, (at) => -circuit.or(ground.valuesIn(args[0], at, args[1], false)));
    case 'FunctionalDataProperty':
      return everywhere(ground, (at) => circuit.atMost(1, valuesOf(args[0], at)));
    case 'DatatypeDefinition': {
      const [name, body] = args.map((range) => pool.setOf(range));
      return pool.values.every((value) => name.has(value) === body.has(value)) ? TRUE : FALSE;
    }
    default:
      return assertion(ground, axiom);
  }
}

function assertion(ground: Grounding, axiom: Axiom): number {
  const { circuit } = ground;
  const { kind, args } = axiom;
  const sign = kind.startsWith('Negative') ? -1 : 1;
  switch (kind) {
    case 'SameIndividual':
    case 'DifferentIndividuals':
      return everywhere(ground, (at) => {
        const here = args.map((individual) => ground.denotes(individual, at));
        return kind === 'SameIndividual' ? circuit.allEqual(here) : circuit.atMost(1, here);
      });
    case 'ClassAssertion':
      return ground.at(args[1], (at) => ground.member(args[0], at));
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
      return ground.at(args[1], (from) =>
        ground.at(args[2], (to) => sign * ground.edge(args[0], from, to)),
      );
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return ground.at(args[1], (at) => sign * ground.hasLiteral(args[0], at, args[2]));
    default:
      throw new Error(`cannot ground ${kind}`);
  }
}

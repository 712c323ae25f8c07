/**
 * Proves entailments by grounding, independently of the engines.
 *
 * Every model has a fragment made of its individuals and of witnesses to some restrictions. Universal
 * statements hold within the fragment, and other restrictions may be met beyond it. So if no such
 * fragment exists, no model does.
 */
import type { Axiom, ClassExpression, Individual, ObjectPropertyExpression } from '../owl/model';
import { forEachSubterm } from '../owl/signature';
import type { Terms } from '../owl/terms';
import { satisfy } from './clause-search';
import { assertAxioms } from './ground-axioms';
import { Grounding, valuesNeeded } from './grounding';

/** A restriction that asks an element for some number of successors. */
interface Demand {
  /** The same for the same restriction at every element. */
  readonly key: string;
  readonly element: number;
  readonly count: number;
  readonly successors: readonly number[];
  /** Formulas: whether it is met inside the fragment, and whether with help from beyond. */
  readonly inside: number;
  readonly beyond: number;
}

/** The individuals that meet a demand on their owner, whichever element that denotes. */
interface Witnesses {
  readonly key: string;
  readonly owner: Individual;
  readonly members: readonly Individual[];
}

/** The nth element exists if the nth individual is none of those before it. */
class Fragment extends Grounding {
  readonly demands: Demand[] = [];

  override present(element: number): number {
    return this.denotes(this.individuals[element], element);
  }

  /** Where values are plentiful, two elements can avoid each other's, though the pool is small. */
  override keyValues() {
    return this.pool.scarce;
  }

  override edge(role: ObjectPropertyExpression, from: number, to: number): number {
    return this.circuit.and([this.present(from), this.present(to), super.edge(role, from, to)]);
  }

  protected override hasSuccessors(
    count: number,
    successors: readonly number[],
    element: number,
    restriction: ClassExpression,
  ): number {
    const key = `${restriction.id} ${count}`;
    const inside = this.circuit.atLeast(count, successors);
    const beyond = this.circuit.and([
      this.present(element),
      this.circuit.named(`beyond ${key} ${element}`),
    ]);
    this.demands.push({ key, element, count, successors, inside, beyond });
    return this.circuit.or([inside, beyond]);
  }

  /** If the demand arises, they are different elements that meet it. If not, they add nothing. */
  employ({ key, owner, members }: Witnesses): void {
    const { circuit } = this;
    const demands = new Map(
      this.demands.filter((each) => each.key === key).map((each) => [each.element, each]),
    );
    const atOwner = (formula: (demand: Demand) => number) =>
      this.at(owner, (element) => formula(demands.get(element)!));
    const arises = atOwner(({ inside, beyond }) => circuit.or([inside, beyond]));
    for (const witness of members) circuit.clauses.push([arises, this.denotes(witness, 0)]);
    for (const element of this.domain) {
      const counts = atOwner(({ successors }) => successors[element]);
      const here = members.map((witness) => this.denotes(witness, element));
      circuit.clauses.push([-arises, circuit.atMost(1, here)]);
      for (const isHere of here) circuit.clauses.push([-arises, -isHere, counts]);
    }
  }
}

function individualCount(axioms: readonly Axiom[]): number {
  const individuals = new Set<number>();
  for (const axiom of axioms) {
    forEachSubterm(
      axiom,
      ({ kind, id }) => /^(Named|Anonymous)Ind/.test(kind) && individuals.add(id),
    );
  }
  return individuals.size;
}

function counterExample(terms: Terms, { kind, args }: Axiom): Axiom[] {
  const outside = (type: ClassExpression, individual: Individual) =>
    terms.make('ClassAssertion', [terms.make('ObjectComplementOf', [type]), individual]);
  if (kind === 'ClassAssertion') return [outside(...args)];
  if (kind !== 'SubClassOf') throw new Error(`cannot deny ${kind}`);
  const example = terms.fresh('AnonymousIndividual');
  return [terms.make('ClassAssertion', [args[0], example]), outside(args[1], example)];
}

/** Whether a proof of the subsumption or class assertion turns up. Finding none shows nothing. */
export function provesEntailment(
  terms: Terms,
  ontology: readonly Axiom[],
  conclusion: Axiom,
  maxElements = 24,
): boolean {
  const axioms = [...counterExample(terms, conclusion), ...ontology];
  const witnesses: Witnesses[] = [];
  while (individualCount(axioms) <= maxElements) {
    const fragment = new Fragment(terms, axioms, individualCount(axioms), valuesNeeded(axioms));
    assertAxioms(fragment, axioms);
    for (const each of witnesses) fragment.employ(each);
    const truths = satisfy(fragment.circuit.variables, fragment.circuit.clauses);
    if (!(truths instanceof Set)) return truths === 'unsatisfiable';

    const holds = (formula: number) => truths.has(Math.abs(formula)) === formula > 0;
    const [unmet] = fragment.demands
      .filter(({ inside, beyond }) => holds(beyond) && !holds(inside))
      .sort((one, other) => one.element - other.element || one.count - other.count);
    if (!unmet) return false;
    const fresh = Array.from({ length: unmet.count }, () => terms.fresh('AnonymousIndividual'));
    witnesses.push({ key: unmet.key, owner: fragment.individuals[unmet.element], members: fresh });
    for (const witness of fresh) axioms.push(terms.make('ClassAssertion', [terms.thing, witness]));
  }
  return false;
}

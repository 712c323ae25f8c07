/** The axioms that RDF writes as a node with several triples. */
import type { Axiom } from '../../owl/model';
import type { Axioms } from './axioms';
import type { Entities } from './entities';
import type { Expressions } from './expressions';
import { NONE, type Node } from './graph';
import { owl, swrl } from './keywords';
import { readRule } from './rules';
import { Unusable } from './unread-triples';

export const AXIOM_TYPES: ReadonlySet<Node> = new Set([
  owl.AllDisjointClasses,
  owl.AllDisjointProperties,
  owl.AllDifferent,
  owl.NegativePropertyAssertion,
  swrl.Imp,
]);

export class NodeAxioms {
  constructor(
    private readonly entities: Entities,
    private readonly expressions: Expressions,
    private readonly axioms: Axioms,
  ) {}

  /** `type` is one of `AXIOM_TYPES`. */
  of(node: Node, type: Node): Axiom {
    const { entities, expressions } = this;
    if (type === swrl.Imp) return readRule(node, entities, expressions);
    if (type === owl.NegativePropertyAssertion) return this.negativeAssertion(node);
    const members = this.members(node);
    if (type === owl.AllDisjointProperties) return this.axioms.properties('Disjoint', members);
    if (type === owl.AllDifferent) {
      const individuals = members.map((member) => entities.individual(member));
      return entities.terms.make('DifferentIndividuals', individuals);
    }
    const classes = members.map((member) => expressions.classOf(member));
    return entities.terms.make('DisjointClasses', classes);
  }

  private members(node: Node): Node[] {
    const { triples } = this.entities;
    const legacy = triples.take(node, owl.distinctMembers);
    const members = triples.list(legacy === NONE ? triples.require(node, owl.members) : legacy);
    if (members.length < 2) throw new Unusable('it says nothing with fewer than two members');
    return members;
  }

  private negativeAssertion(node: Node): Axiom {
    const { entities } = this;
    const { terms, triples } = entities;
    const source = entities.individual(triples.require(node, owl.sourceIndividual));
    const property = triples.require(node, owl.assertionProperty);
    const value = triples.take(node, owl.targetValue);
    if (value !== NONE) {
      const literal = entities.literal(value);
      return terms.make('NegativeDataPropertyAssertion', [
        entities.dataProperty(property),
        source,
        literal,
      ]);
    }
    const target = entities.individual(triples.require(node, owl.targetIndividual));
    return terms.make('NegativeObjectPropertyAssertion', [entities.role(property), source, target]);
  }
}

import type { Axiom, Individual, NamedIndividual, Term } from '../../owl/model';
import { forEachSubterm } from '../../owl/signature';
import type { Terms } from '../../owl/terms';

/**
 * Lets one name stand for all individuals that are far from a query: those that occur only in plain
 * facts, and in none together with an individual of the query. A large ABox has a tiny image.
 */
export class Crowd {
  readonly name: NamedIndividual;
  private readonly apart = new Set<Term>();

  constructor(
    private readonly terms: Terms,
    axioms: readonly Axiom[],
    query: readonly Term[],
  ) {
    this.name = terms.name('NamedIndividual', 'urn:talon:crowd');
    const keepApart = (term: Term) => forEachSubterm(term, (each) => void this.apart.add(each));
    query.forEach(keepApart);
    const asked = new Set(this.apart);
    for (const axiom of axioms) {
      if (axiom.kind === 'ClassAssertion') keepApart(axiom.args[0]);
      else if (axiom.kind === 'ObjectPropertyAssertion') {
        if (asked.has(axiom.args[1]) || asked.has(axiom.args[2])) keepApart(axiom);
      } else if (axiom.kind !== 'DataPropertyAssertion') keepApart(axiom);
    }
  }

  readonly imageOf = (axiom: Axiom): Axiom => {
    const { terms, nameOf } = this;
    switch (axiom.kind) {
      case 'ClassAssertion':
        return terms.make(axiom.kind, [axiom.args[0], nameOf(axiom.args[1])]);
      case 'ObjectPropertyAssertion': {
        const [property, source, target] = axiom.args;
        return terms.make(axiom.kind, [property, nameOf(source), nameOf(target)]);
      }
      case 'DataPropertyAssertion':
        return terms.make(axiom.kind, [axiom.args[0], nameOf(axiom.args[1]), axiom.args[2]]);
      default:
        return axiom;
    }
  };

  private readonly nameOf = (individual: Individual): Individual =>
    this.apart.has(individual) ? individual : this.name;
}

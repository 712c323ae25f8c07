import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { finish } from '../../runtime/task';
import { within } from '../../runtime/within';
import { CompiledOntology } from '../compiled-ontology';
import type { Tableau, TableauOptions } from '../tableau';

/** A tableau that is about to seek an element of the named class. */
export function start(
  terms: Terms,
  axioms: Axiom[],
  options: TableauOptions,
  name = 'Start',
): Tableau {
  const goals = [terms.name('Class', `http://e.org/o#${name}`)];
  const compiled = finish(CompiledOntology.of(terms, axioms, { goals, selectors: true }));
  const tableau = compiled.newTableau(options);
  tableau.addIndividuals();
  tableau.addWitness(compiled.base.goals);
  return tableau;
}

/** The result is undefined if the search is long. */
export function search(terms: Terms, axioms: Axiom[], options: TableauOptions, name = 'Start') {
  const tableau = start(terms, axioms, options, name);
  const result = finish(within(30, tableau.solve()));
  const isPlanned = tableau.state.decisions.some(({ guess }) => guess.kind === 'concept');
  return { result, isPlanned, used: tableau.usedAxioms().map((at) => axioms[at]) };
}

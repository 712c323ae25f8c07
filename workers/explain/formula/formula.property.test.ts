import { describe, expect, it } from 'vitest';
import { FALSE } from '../../boolean/bdd/diagram';
import { minimalSolutions } from '../../boolean/bdd/set-family';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { collect, finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { bruteForce, family } from '../../testing/brute-force';
import { entails } from '../../testing/justified-queries';
import { randomOntology, randomQuery } from '../../testing/random-ontology';
import { reasonerFor } from '../../testing/reasoning';
import { seeds } from '../../testing/seeds';
import { poseProblem } from '../problem';
import { oracleFor } from '../problem-oracle';
import { AxiomFormula } from './axiom-formula';
import { FormulaSearch } from './formula-search';
import { closeGap } from './gap';

const solutionsOf = ({ bdd, root, axioms }) =>
  family(collect(finish(minimalSolutions(bdd, root)).setsOf(axioms)).items);

describe('the pinpointing formula', () => {
  it.each(['EL', 'SROIQ(D)'])('has the minimal solutions that all subsets give, in %s', (logic) => {
    let compared = 0;
    for (const seed of seeds(25)) {
      const terms = new Terms();
      const options = { logic, axiomCount: 6 };
      const axioms = randomOntology(terms, seed, options);
      const query = [0, 1, 2, 3, 4, 5]
        .map((index) => randomQuery(terms, seed, options, index))
        .find((each) => entails(terms, axioms, each));
      if (!query) continue;
      const { justifications } = bruteForce(axioms, (subset) => entails(terms, subset, query));
      const problem = finish(poseProblem(new Reasoner(terms, axioms), [query], []));
      const search = new FormulaSearch(problem);
      if (!finish(search.run()).complete) continue;
      const closed = new AxiomFormula();
      finish(closeGap(closed, oracleFor(problem)));
      const expected = family(justifications.map((set) => set.map(({ id }) => id)));
      const story = `seed ${seed}\n${[...axioms, query].map(functionalText).join('\n')}`;
      expect([solutionsOf(search.formula), solutionsOf(closed)], story).toEqual([
        expected,
        expected,
      ]);
      compared++;
    }
    expect(compared).toBeGreaterThan(12);
  });

  it('is completed beyond EL without visiting the countless justifications within it', () => {
    const diamonds = Array.from({ length: 16 }, (_, at) =>
      ['L', 'R'].map(
        (side) => `SubClassOf(:A${at} :${side}${at}) SubClassOf(:${side}${at} :A${at + 1})`,
      ),
    );
    const { reasoner, parse } = reasonerFor(`${diamonds.flat().join(' ')}
      SubClassOf(:A0 ObjectUnionOf(:B :A16)) SubClassOf(:B :A16)`);
    const search = new FormulaSearch(
      finish(poseProblem(reasoner, parse('SubClassOf(:A0 :A16)'), [])),
    );
    expect(search.formula.root).toBe(FALSE);
    expect(finish(search.run())).toEqual({ entailed: true, complete: true, doubts: [] });
    const { bdd, root } = search.formula;
    expect(finish(minimalSolutions(bdd, root)).count()).toBe(2n ** 16n + 1n);
  });
});

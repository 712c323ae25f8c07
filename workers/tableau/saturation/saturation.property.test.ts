import { describe, expect, it } from 'vitest';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { Terms } from '../../owl/terms';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { randomOntology } from '../../testing/random-ontology';
import { randomTerminology } from '../../testing/random-terminology';
import { seeds } from '../../testing/seeds';
import { CompiledOntology } from '../compiled-ontology';
import { not } from '../concepts';
import { compile } from '../knowledge-base';
import { SatisfiabilityTester } from '../satisfiability-tester';
import { Tableau } from '../tableau';

/** Asks the bare tableau whether an element can have some classes and lack others, by position. */
function bareTest(terms, axioms, classes) {
  const goals = classes.flatMap((each) => [each, terms.make('ObjectComplementOf', [each])]);
  const base = finish(compile(terms, axioms, { goals, exactLabels: true, selectors: true }));
  return (having, lacking) => {
    const tableau = new Tableau(base, { isTracing: true });
    tableau.addIndividuals();
    tableau.addWitness([
      ...having.map((at) => base.goals[2 * at]),
      ...lacking.map((at) => base.goals[2 * at + 1]),
    ]);
    return finish(tableau.solve()) === 'satisfiable';
  };
}

const GENERATORS = {
  'any axioms': (terms, seed) => randomOntology(terms, seed, { logic: 'SROIQ(D)' }),
  terminologies: randomTerminology,
};

describe.each(Object.entries(GENERATORS))('saturation of %s', (_, generate) => {
  it('derives only what is entailed, and finds only labels that an element can have', () => {
    const seen = { guessed: 0, withIndividuals: 0, refuted: 0, lazy: 0 };
    for (const seed of seeds(150)) {
      const terms = new Terms();
      const axioms = generate(terms, seed);
      const story = `seed ${seed}\n${axioms.map(functionalText).join('\n')}\n`;
      const classes = namesOfKind(signatureOf(axioms), 'Class');
      const compiled = finish(CompiledOntology.of(terms, axioms, { classes, exactWitness: true }));
      const { base } = compiled;
      const saturation = finish(compiled.saturate(base.classes));
      const model = finish(new SatisfiabilityTester(compiled).modelIndividuals());
      const isPossible = bareTest(terms, axioms, classes);
      expect(model !== undefined, story).toBe(isPossible([], []));
      if (!model) continue;
      finish(saturation.relyOn(model));
      seen.lazy += base.lazy.size;

      const all = [...classes.keys()];
      const namedIn = (label) => all.filter((at) => label.includes(base.classes[at]));
      const check = (context, sub, denied) => {
        const about = `${story}${classes[sub].iri} without ${denied.map((at) => classes[at].iri)}`;
        if (context.isUnsatisfiable) {
          seen.refuted++;
          return expect(isPossible([sub], denied), about).toBe(false);
        }
        const entailed = namedIn(saturation.labelOf(context));
        for (const sup of entailed) expect(isPossible([sub], [...denied, sup]), about).toBe(false);
        const label = finish(saturation.modelOf(context));
        if (!label) return;
        const held = namedIn(label);
        const lacking = all.filter((at) => !held.includes(at));
        expect(held, about).toEqual(expect.arrayContaining(entailed));
        expect(isPossible(held, lacking), about).toBe(true);
        seen.guessed += Number(!context.isModel);
        seen.withIndividuals += Number(
          context.trial?.links.some(({ target }) => target.isIndividual) ?? 0,
        );
      };
      for (const sub of all) {
        const context = finish(
          saturation.extended(saturation.contextOf(base.classes[sub]), base.witness),
        );
        check(context, sub, []);
        const denied = (sub + 1 + seed) % all.length;
        check(finish(saturation.extended(context, not(base.classes[denied]))), sub, [denied]);
      }
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
  });
});

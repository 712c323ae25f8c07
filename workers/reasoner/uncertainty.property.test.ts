import { expect, it } from 'vitest';
import { Terms } from '../owl/terms';
import { finish } from '../runtime/task';
import { Random } from '../testing/random';
import { randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { Reasoner } from './reasoner';
import { uncertainClasses } from './uncertainty';

it('finds just the classes whose own module holds an offending axiom', () => {
  let mixedCount = 0;
  for (const seed of seeds(60)) {
    const terms = new Terms();
    const axioms = randomOntology(terms, seed, { logic: 'EL', axiomCount: 40, classCount: 60 });
    const reasoner = new Reasoner(terms, axioms);
    const { taxonomy } = finish(reasoner.classify());
    if (!taxonomy) continue;
    const classes = [...taxonomy.members()];
    const subsumers = classes.map((named) =>
      [...taxonomy.ancestorsOf(taxonomy.nodeOf(named))]
        .flatMap(({ members }) => members)
        .map((above) => classes.indexOf(above)),
    );
    const offending = new Set(new Random(seed).several(axioms, 3));
    const { relevance } = reasoner;
    const expected = classes.filter((named) =>
      finish(relevance.moduleIfConsistent([named])).some((axiom) => offending.has(axiom)),
    );
    const found = finish(uncertainClasses(relevance, offending, classes, subsumers));
    expect(found, `seed ${seed}`).toEqual(new Set(expected));
    if (expected.length > 0 && expected.length < classes.length) mixedCount++;
  }
  expect(mixedCount).toBeGreaterThan(10);
});

import { expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { randomOntology } from '../../testing/random-ontology';
import { seeds } from '../../testing/seeds';
import { subsumptionsIn } from './information';

it.each(['EL', 'ALC'])(
  'counts the subsumptions of satisfiable classes across edits in %s',
  (logic) => {
    let incremental = 0;
    for (const seed of seeds(15)) {
      const terms = new Terms();
      const axioms = randomOntology(terms, seed, { logic, axiomCount: 7, depth: 1 });
      const classes = new Reasoner(terms, axioms).namesOf('Class');
      let reasoner = new Reasoner(terms, axioms, classes);
      for (let dropped = 0; dropped < 4; dropped++) {
        reasoner = reasoner.revised(axioms.slice(dropped));
        const fresh = new Reasoner(terms, reasoner.axioms);
        const isBelow = (sub, sup) =>
          finish(fresh.entails(terms.make('SubClassOf', [sub, sup]))).holds;
        const pairs = classes
          .filter((sub) => !isBelow(sub, terms.nothing))
          .flatMap((sub) =>
            classes.filter((sup) => sup !== sub && sup !== terms.thing && isBelow(sub, sup)),
          );
        expect(finish(subsumptionsIn(reasoner)), `seed ${seed}`).toBe(pairs.length);
        if (finish(reasoner.classify()).changed) incremental++;
      }
    }
    expect(incremental).toBeGreaterThan(5);
  },
);

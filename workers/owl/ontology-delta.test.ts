import { expect, it } from 'vitest';
import { NO_ANNOTATIONS } from './document';
import { Random } from '../testing/random';
import { randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { Ontology } from './ontology';
import { signatureOf } from './signature';
import { Terms } from './terms';

const idsOf = (terms) => terms.map(({ id }) => id).sort((one, other) => one - other);

it('gives an edited revision the indexes that reading it afresh would', () => {
  for (const seed of seeds(60)) {
    const terms = new Terms();
    const random = new Random(seed);
    const pool = randomOntology(terms, seed, { logic: 'SROIQ', axiomCount: 30, classCount: 20 });
    const entities = [...signatureOf(pool)];
    const declarations = random
      .several(entities, 5)
      .map((entity) => ({ kind: 'Declaration', entity }));
    const statements = [...pool.slice(0, 20), ...pool.slice(0, 3), ...declarations].map(
      (axiom, start) => ({
        axiom,
        annotations: NO_ANNOTATIONS,
        start,
        end: start + 1,
      }),
    );
    const document = { file: 'a', statements };
    let ontology = new Ontology(terms, [document]);
    for (let step = 0; step < 8; step++) {
      ontology = ontology.edited({ remove: random.several(pool, 5), add: random.several(pool, 2) });
      ontology = ontology.withChanges(ontology.changes, random.several(ontology.axioms, step % 2));
      const stated = ontology
        .statementsOf(document)
        .filter(({ axiom }) => !ontology.switchedOff.includes(axiom));
      const afresh = new Ontology(terms, [{ file: 'a', statements: stated }]);
      expect(idsOf(ontology.axioms)).toEqual(idsOf(afresh.axioms));
      expect(idsOf(ontology.signature)).toEqual(
        idsOf([...signatureOf([...afresh.signature, ...ontology.switchedOff])]),
      );
      for (const entity of entities) {
        expect(idsOf(ontology.axiomsAbout(entity))).toEqual(idsOf(afresh.axiomsAbout(entity)));
      }
      expect(pool.map((axiom) => ontology.has(axiom))).toEqual(
        pool.map((axiom) => afresh.has(axiom)),
      );
    }
  }
});

import { expect, it } from 'vitest';
import { signatureOf } from '../owl/signature';
import { Terms } from '../owl/terms';
import { Random } from '../testing/random';
import { randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { Locality } from './locality';
import { ModuleExtractor } from './locality-modules';

/** The definition: add what is not local, until nothing changes. */
function byFixpoint(terms, kind, axioms, seedNames) {
  for (let module = []; ;) {
    const locality = new Locality(terms, kind, signatureOf([...seedNames, ...module]));
    const next = axioms.filter((axiom) => !locality.isLocal(axiom));
    if (next.length === module.length) return new Set(module);
    module = next;
  }
}

it.each(['bottom', 'top'])('extracts the %s module that the definition gives', (kind) => {
  let properCount = 0;
  for (const seed of seeds(300)) {
    const terms = new Terms();
    const random = new Random(seed);
    const logic = random.pick(['EL', 'EL', 'SHI']);
    const style = random.pick(['acyclic', 'cyclic', 'dense']);
    const axioms = randomOntology(terms, seed, { logic, style, axiomCount: 25, classCount: 20 });
    const extractor = new ModuleExtractor(terms, kind, axioms);
    const within = random.several(axioms, axioms.length - 5);
    const names = random.several([...signatureOf(axioms)], random.between(1, 4));
    const module = extractor.extract(names, new Set(within));
    expect(module, `seed ${seed}`).toEqual(byFixpoint(terms, kind, within, names));
    if (module.size > 0 && module.size < within.length) properCount++;
  }
  expect(properCount).toBeGreaterThan(100);
});

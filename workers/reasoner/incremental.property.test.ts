import { describe, expect, it } from 'vitest';
import { justifications } from '../explain/pinpoint';
import { poseProblem } from '../explain/problem';
import { Terms } from '../owl/terms';
import { collect, finish } from '../runtime/task';
import { family } from '../testing/brute-force';
import { Random } from '../testing/random';
import { randomOntology } from '../testing/random-ontology';
import { seeds } from '../testing/seeds';
import { Reasoner } from './reasoner';

const names = (members) => members.map(({ iri }) => iri).sort();
const neighbours = (nodes) => nodes.map((node) => names(node.members).join('=')).sort();

function describeClass(taxonomy, member) {
  const node = taxonomy.nodeOf(member);
  return node && [names(node.members), neighbours(node.parents), neighbours(node.children)];
}

function pictureOf(reasoner) {
  const { consistent, taxonomy } = finish(reasoner.classify());
  if (!taxonomy) return { consistent };
  const classes = [...taxonomy.members()].map((each) => [each.iri, describeClass(taxonomy, each)]);
  return {
    consistent,
    unsatisfiable: names(taxonomy.unsatisfiable),
    classes: Object.fromEntries(classes),
  };
}

function ancestorsOf(taxonomy, member) {
  const node = taxonomy.nodeOf(member);
  return node && names([...taxonomy.ancestorsOf(node)].flatMap(({ members }) => members));
}

describe.each(['EL', 'SHI', 'SROIQ'])('incremental classification in %s', (logic) => {
  it('equals reasoning from scratch along random edits, and leaves earlier revisions intact', () => {
    let incrementalCount = 0;
    for (const seed of seeds(16)) {
      const terms = new Terms();
      const random = new Random(seed);
      const pool = randomOntology(terms, seed, {
        logic,
        axiomCount: 26,
        classCount: 24,
        style: 'dense',
      });
      const classes = new Reasoner(terms, pool).namesOf('Class');
      const declared = seed % 2 === 0 ? classes : [];
      const revisions = [new Reasoner(terms, pool.slice(0, 9), declared)];
      finish(revisions[0].classify());
      for (let step = 0; step < 14; step++) {
        const parent = random.pick([revisions.at(-1), revisions.at(-1), random.pick(revisions)]);
        const toggled = random.several(pool, random.between(1, 2));
        const kept = parent.axioms.filter((axiom) => !toggled.includes(axiom));
        const axioms = [...kept, ...toggled.filter((axiom) => !parent.axioms.includes(axiom))];
        const revised = parent.revised(axioms, declared);
        revisions.push(revised);
        if (step % 5 === 4) continue;
        const story = `seed ${seed}, step ${step}`;
        expect(pictureOf(revised), story).toEqual(pictureOf(new Reasoner(terms, axioms, declared)));
        const { changed, taxonomy } = finish(revised.classify());
        if (!changed) continue;
        incrementalCount++;
        for (const named of classes.filter((each) => !changed.classes.includes(each))) {
          expect(ancestorsOf(taxonomy, named), story).toEqual(ancestorsOf(changed.since, named));
        }
      }
      for (const revision of logic === 'EL' ? revisions : []) {
        const query = terms.make('SubClassOf', [random.pick(classes), random.pick(classes)]);
        const [got, wanted] = [revision, new Reasoner(terms, revision.axioms)].map((reasoner) =>
          family(collect(justifications(finish(poseProblem(reasoner, [query], [])))).items),
        );
        expect(got, `seed ${seed}`).toEqual(wanted);
      }
    }
    expect(incrementalCount).toBeGreaterThan(15);
  });
});

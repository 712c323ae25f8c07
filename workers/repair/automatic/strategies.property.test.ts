import { describe, expect, it } from 'vitest';
import { entailmentTest } from '../../explain/scratch';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { Terms } from '../../owl/terms';
import { limitationsOf } from '../../reasoner/limitations';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { bruteForce } from '../../testing/brute-force';
import { LOGICS, randomOntology, randomQuery } from '../../testing/random-ontology';
import { seeds } from '../../testing/seeds';
import { DEFAULT_SETTINGS } from './settings';
import { findRepair } from './strategies';

const VARIANTS = [
  { strategy: 'remove' },
  { strategy: 'subset' },
  { strategy: 'gentle' },
  { strategy: 'gentle', semantic: true },
  { strategy: 'weaken' },
  { strategy: 'weaken', frozen: false },
  { strategy: 'best', tries: 2 },
];

function caseOf(logic, seed) {
  const terms = new Terms();
  const options = { logic, axiomCount: 6, depth: 1 + (seed % 2) };
  const axioms = randomOntology(terms, seed, options);
  // Neither modules nor incremental reasoning take part in these tests.
  const follows = (premises, axiom) => finish(entailmentTest(terms, axiom)(premises));
  const entailed = Array.from({ length: 10 }, (_, at) =>
    randomQuery(terms, seed, options, at),
  ).filter((query) => follows(axioms, query) && follows([], query) === false);
  const goal = {
    unwanted: entailed.slice(0, 1 + (seed % 2)),
    coherent: seed % 4 === 0,
    wanted: seed % 3 === 0 ? entailed.slice(2, 3) : [],
    trusted: seed % 5 < 2 ? axioms.slice(0, 1) : [],
  };
  const classes = namesOfKind(signatureOf([terms.thing, ...axioms]), 'Class');
  const empty = classes
    .filter((named) => named !== terms.nothing)
    .map((named) => terms.make('SubClassOf', [named, terms.nothing]));
  const faults = [...goal.unwanted, ...(goal.coherent ? empty : [])];
  const isFaulty = (premises) => faults.some((fault) => follows(premises, fault));
  const keepsWanted = (premises) => goal.wanted.every((axiom) => follows(premises, axiom));
  return { terms, axioms, goal, follows, isFaulty, keepsWanted };
}

describe.each(LOGICS)('repairs in %s', (logic) => {
  it('remove the unwanted, keep the wanted and trusted, and add only what followed', () => {
    let weakened = 0;
    for (const seed of seeds(15)) {
      const { terms, axioms, goal, follows, isFaulty, keepsWanted } = caseOf(logic, seed);
      const reasoner = new Reasoner(terms, axioms);
      finish(reasoner.classify());
      const refutable = axioms.slice(goal.trusted.length);
      const without = (removed) => axioms.filter((axiom) => !removed.includes(axiom));
      const diagnoses = isFaulty(axioms)
        ? bruteForce(refutable, (subset) => isFaulty([...goal.trusted, ...subset])).diagnoses
        : [[]];
      const removals = diagnoses.filter((diagnosis) => keepsWanted(without(diagnosis)));

      for (const variant of VARIANTS) {
        const story = `seed ${seed} ${JSON.stringify(variant)}\n${axioms.map(functionalText).join('\n')}`;
        const repair = finish(
          findRepair(reasoner, goal, { ...DEFAULT_SETTINGS, ...variant, seed }),
        );
        const onlyRemoves = ['remove', 'subset'].includes(variant.strategy);
        const exists = onlyRemoves
          ? removals.length > 0
          : !isFaulty([...goal.trusted, ...goal.wanted]);
        expect(repair !== undefined, story).toBe(exists);
        if (!repair) continue;

        const removed = repair.replacements.map(({ axiom }) => axiom);
        const added = [...repair.replacements.flatMap(({ by }) => by), ...repair.stated];
        const repaired = [...new Set([...without(removed), ...added])];
        expect([isFaulty(repaired), keepsWanted(repaired)], story).toEqual([false, true]);
        expect(refutable, story).toEqual(expect.arrayContaining(removed));
        expect(
          added.filter((axiom) => !follows(axioms, axiom)),
          story,
        ).toEqual([]);
        expect(limitationsOf(terms, repaired), story).toEqual([]);
        if (onlyRemoves) {
          expect(added, story).toEqual([]);
          expect(
            removals.map((each) => new Set(each)),
            story,
          ).toContainEqual(new Set(removed));
        }
        weakened += Number(added.length > 0);
      }
    }
    expect(weakened).toBeGreaterThan(5);
  });
});

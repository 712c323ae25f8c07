import type { NamedClass } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Taxonomy } from '../../reasoner/taxonomy';
import { entryOf } from '../../runtime/grouping';
import { visitAll, type Task } from '../../runtime/task';
import { disjointPairsIn } from './disjoint-pairs';

const totals = new WeakMap<Taxonomy<NamedClass>, number>();
const originals = new WeakMap<Taxonomy<NamedClass>, Taxonomy<NamedClass>>();

/** How much an ontology says about its named classes. */
export type Measure = (reasoner: Reasoner) => Task<number>;

/**
 * Disjoint pairs may far outnumber subsumptions, or be a handful; in a product, losing a tenth of
 * either costs the same.
 */
export function* balancedInformation(reasoner: Reasoner): Task<number> {
  return (1 + (yield* subsumptionsIn(reasoner))) * (1 + (yield* disjointnessIn(reasoner)));
}

/** Disjoint pairs only break a tie. */
export function* subsumptionsFirst(reasoner: Reasoner): Task<number> {
  const pairs = yield* disjointnessIn(reasoner);
  return 1 + (yield* subsumptionsIn(reasoner)) + pairs / (1 + pairs);
}

function* disjointnessIn(reasoner: Reasoner): Task<number> {
  const taxonomy = yield* taxonomyOf(reasoner);
  return taxonomy ? yield* disjointPairsIn(reasoner.terms, taxonomy, reasoner.axioms) : 0;
}

/** After edits that change no subsumption, this is the earlier taxonomy, so that its caches serve. */
export function* taxonomyOf(reasoner: Reasoner): Task<Taxonomy<NamedClass> | undefined> {
  const { taxonomy, changed } = yield* reasoner.classify();
  if (!taxonomy || changed?.classes.length !== 0) return taxonomy;
  return entryOf(originals, taxonomy, () => originals.get(changed.since) ?? changed.since);
}

/**
 * How many subsumptions between named classes follow. An unsatisfiable class is below everything,
 * but tells nothing, so it does not count.
 */
export function* subsumptionsIn(reasoner: Reasoner): Task<number> {
  const { taxonomy, changed } = yield* reasoner.classify();
  if (!taxonomy) return 0;
  if (changed && !totals.has(taxonomy)) {
    const { since, classes } = changed;
    const gain = (yield* countIn(taxonomy, classes)) - (yield* countIn(since, classes));
    totals.set(taxonomy, (yield* totalOf(since)) + gain);
  }
  return yield* totalOf(taxonomy);
}

function* totalOf(taxonomy: Taxonomy<NamedClass>): Task<number> {
  const total = totals.get(taxonomy) ?? (yield* countIn(taxonomy, [...taxonomy.members()]));
  totals.set(taxonomy, total);
  return total;
}

/** The superclasses of the classes, other than themselves and owl:Thing. */
function* countIn(taxonomy: Taxonomy<NamedClass>, classes: readonly NamedClass[]): Task<number> {
  const [thing] = taxonomy.top.members;
  let count = 0;
  yield* visitAll(classes, (named) => {
    const node = taxonomy.nodeOf(named);
    if (!node) return;
    for (const { members } of taxonomy.ancestorsOf(node)) count += members.length;
    count -= named === thing ? 1 : 2;
  });
  return count;
}

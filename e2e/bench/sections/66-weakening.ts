import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loadDropped } from '../../../workers/api/loading-dropped';
import { keyOf } from '../../../workers/boolean/oracle';
import { runUntil } from '../../../workers/hosts/slices';
import type { NamedClass } from '../../../workers/owl/model';
import { Reasoner } from '../../../workers/reasoner/reasoner';
import { edited, type Replacement } from '../../../workers/repair/automatic/removal';
import { DEFAULT_SETTINGS, type Settings } from '../../../workers/repair/automatic/settings';
import { findRepair } from '../../../workers/repair/automatic/strategies';
import { statedDisjointness } from '../../../workers/repair/stated';
import { addTo, pairsOf } from '../../../workers/runtime/grouping';
import { finish, type Task } from '../../../workers/runtime/task';
import type { Section } from '../bench';
import { shortName } from '../corpus';
import { COHERENCE, withFaults } from '../generators/faults';
import { median, sum } from '../statistics';
import { atLeast, count, duration, type Row } from '../table';

/** Coherent ontologies with some disjointness, without which few strengthenings clash. */
const FILES = [
  'debugging/evee/Animals_CounterExampleTask.owl',
  'debugging/evee/Lecture_CounterExampleTask.owl',
  'debugging/evee/simplified-pizza.owl',
  'formats/turtle/time.ttl',
  'formats/functional/bfo-core.ofn',
  'formats/functional/primer.ofn',
  'formats/turtle/gistCore.ttl',
  'probabilistic/biopaxLevel3.owl',
];
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const TRIES = 4;
/** In processor time, so that a busy machine fails no repair. The best of several has it for each. */
const REPAIR_LIMIT_MS = 5000;
const SEEDING_LIMIT_MS = 60_000;
const SLICE_MS = 50;
const TARGET = 0.69;

/** Undefined for a repair that failed. */
type Replacements = readonly Replacement[] | undefined;

/** Pairs of named classes. A disjoint pair lies below two classes that are stated to be disjoint. */
interface Hierarchy {
  readonly subsumptions: ReadonlySet<string>;
  readonly disjointness: ReadonlySet<string>;
}

interface Trial {
  readonly failures: number;
  readonly weakeningMs: number;
  /** One IIC for each of the `COMPARISONS`. */
  readonly scores: readonly number[];
  /** The share of the sound ontology's disjoint pairs that weakening loses, and removal. */
  readonly losses: readonly number[];
}

const COMPARISONS = ['Same axioms', 'Gentle', `Best of ${TRIES}`, 'Weakening'];

function processorMs(): number {
  return process.cpuUsage().user / 1000;
}

function within<Value>(limitMs: number, task: Task<Value>): Value | undefined {
  for (const end = processorMs() + limitMs; processorMs() < end;) {
    const step = runUntil(task, performance.now() + SLICE_MS);
    if (step.done) return step.value;
  }
  return undefined;
}

function repairOf(faulty: Reasoner, settings: Partial<Settings>): Replacements {
  const task = findRepair(faulty, COHERENCE, { ...DEFAULT_SETTINGS, ...settings });
  const repair = within(REPAIR_LIMIT_MS * (settings.tries ?? 1), task);
  return repair?.doubts.length === 0 ? repair.replacements : undefined;
}

function hierarchyOf(reasoner: Reasoner): Hierarchy {
  const { axioms } = reasoner;
  const { taxonomy } = finish(reasoner.classify());
  if (!taxonomy || taxonomy.unsatisfiable.length > 0) throw new Error('a repair is incoherent');
  const subsumptions = new Set<string>();
  const below = new Map<NamedClass, NamedClass[]>();
  for (const sub of taxonomy.members()) {
    for (const sup of [...taxonomy.ancestorsOf(taxonomy.nodeOf(sub)!)].flatMap(
      ({ members }) => members,
    )) {
      subsumptions.add(`${sub.id} ${sup.id}`);
      addTo(below, sup, sub);
    }
  }
  const disjointness = new Set<string>();
  for (const [first, second] of axioms
    .flatMap(statedDisjointness)
    .flatMap((list) => [...pairsOf(list)])) {
    for (const one of below.get(first) ?? []) {
      for (const other of below.get(second) ?? []) disjointness.add(keyOf([one.id, other.id]));
    }
  }
  return { subsumptions, disjointness };
}

function hierarchyAfter(faulty: Reasoner, replacements: Replacements): Hierarchy | undefined {
  if (!replacements) return undefined;
  const removed = replacements.map(({ axiom }) => axiom);
  const added = replacements.flatMap(({ by }) => by);
  const { axioms } = edited(faulty, removed, added);
  return hierarchyOf(new Reasoner(faulty.terms, axioms, faulty.namesOf('Class')));
}

function countOnlyIn(own: ReadonlySet<string>, other: ReadonlySet<string>): number {
  return [...own].filter((each) => !other.has(each)).length;
}

/** The first repair's share of the subsumptions that only one of the two has. */
function iic(first: Hierarchy | undefined, second: Hierarchy | undefined): number {
  if (!first || !second) return 0;
  const gained = countOnlyIn(first.subsumptions, second.subsumptions);
  const lost = countOnlyIn(second.subsumptions, first.subsumptions);
  return gained + lost === 0 ? 0.5 : gained / (gained + lost);
}

function lostDisjointness({ disjointness }: Hierarchy, repaired: Hierarchy | undefined): number {
  if (!repaired) return 1;
  return countOnlyIn(disjointness, repaired.disjointness) / Math.max(1, disjointness.size);
}

function trial(sound: Hierarchy, faulty: Reasoner, seed: number): Trial {
  const start = performance.now();
  const weakening = repairOf(faulty, { strategy: 'weaken', seed });
  const weakeningMs = performance.now() - start;
  const repairs = [
    repairOf(faulty, { strategy: 'remove', seed: seed + SEEDS.length }),
    repairOf(faulty, { strategy: 'gentle', seed }),
    repairOf(faulty, { strategy: 'best', seed, tries: TRIES }),
    weakening,
  ];
  const [removal, ...others] = repairs.map((repair) => hierarchyAfter(faulty, repair));
  const bare = hierarchyAfter(
    faulty,
    weakening?.map(({ axiom }) => ({ axiom, by: [] })),
  );
  return {
    weakeningMs,
    failures: repairs.filter((repair) => !repair).length,
    scores: [iic(others.at(-1), bare), ...others.map((other) => iic(other, removal))],
    losses: [others.at(-1), removal].map((repaired) => lostDisjointness(sound, repaired)),
  };
}

function trialsOn(path: string): Trial[] {
  const file = { name: basename(path), bytes: readFileSync(path) };
  const { terms, axioms, declared } = loadDropped([file], null).ontology;
  const sound = new Reasoner(terms, axioms, declared);
  const faulty = within(SEEDING_LIMIT_MS, withFaults(sound, SEEDS));
  if (!faulty) throw new Error(`no faults could be seeded in ${file.name}`);
  const hierarchy = hierarchyOf(sound);
  return faulty.map((each, at) => trial(hierarchy, each, SEEDS[at]));
}

const twoDigits = (value: number) => value.toFixed(2);

function rowOf(name: string, trials: readonly Trial[], isJudged: boolean): Row {
  const means = COMPARISONS.map(
    (_, at) => sum(trials.map(({ scores }) => scores[at])) / trials.length,
  );
  const weakening = means.pop()!;
  const signs = trials.map(({ scores }) => Math.sign(scores.at(-1)! - 0.5));
  const tally = [1, 0, -1].map((sign) => signs.filter((each) => each === sign).length);
  const lost = [0, 1].map((at) => sum(trials.map(({ losses }) => losses[at])) / trials.length);
  return [
    name,
    count(trials.length),
    count(sum(trials.map(({ failures }) => failures))),
    duration(median(trials.map(({ weakeningMs }) => weakeningMs))),
    tally.join(' / '),
    lost.map((share) => `${(100 * share).toFixed(1)}%`).join(' / '),
    ...means.map(twoDigits),
    isJudged ? atLeast(weakening, TARGET, twoDigits) : twoDigits(weakening),
  ];
}

export const section: Section = {
  title: 'The information that weakening keeps, against removal',
  async measure(bench) {
    const files = FILES.filter((file) => bench.wants(file));
    const trials = files.map((file) => trialsOn(bench.corpus.path(file)));
    const rows = files.map((file, at) => rowOf(shortName(file), trials[at], false));
    if (rows.length > 0) rows.push(rowOf('All', trials.flat(), true));
    const note = [
      'Mean IIC against a minimal removal with another seed; "Same axioms" compares weakening with removing just the axioms that it changes.',
      `Equal hierarchies count 0.5. A repair that is unconfirmed or takes over ${duration(REPAIR_LIMIT_MS)} of processor time for each try fails, and its comparisons count 0.`,
      '"Disjointness lost" is the mean share of the sound ontology\'s disjoint pairs of classes, by weakening / by removal.',
    ].join(' ');
    return {
      columns: [
        'Ontology',
        'Trials',
        'Failed repairs',
        'Median time',
        'Won / tied / lost',
        'Disjointness lost',
        ...COMPARISONS,
      ],
      rows,
      note,
    };
  },
};

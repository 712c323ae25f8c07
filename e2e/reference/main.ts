import { Option } from 'commander';
import type { Axiom } from '../../workers/owl/model';
import { Terms } from '../../workers/owl/terms';
import { STANDARD_PREFIXES } from '../../workers/owl/vocabulary';
import { functionalText } from '../../workers/syntax/functional/write-functional';
import { Random } from '../../workers/testing/random';
import { RANDOM_NAMESPACE } from '../../workers/testing/random-expressions';
import { LOGICS, randomOntology, type Logic } from '../../workers/testing/random-ontology';
import { randomPuzzle } from '../../workers/testing/random-puzzles';
import { randomRuleOntology, withRulesGrounded } from '../../workers/testing/random-rules';
import { conclude, program, wholeNumber } from '../support/program';
import { Judge, type Judgement } from './judge';
import { askKonclude } from './konclude';
import { shrink } from './shrink';
import { inconsistency, subjectOf, type Entailed, type Subject } from './subject';
import { askTalon } from './talon';

/** Larger batches start Konclude less often, but lose more to each crash. */
const BATCH_SIZE = 10;

interface Options {
  count: number;
  seed: number;
  logic: Logic;
  axioms?: number;
  rules?: boolean;
  puzzles: number;
  timeout: number;
  showSettled?: boolean;
  shrink: boolean;
}

const options = program('reference', 'Compare Talon with Konclude on seeded random ontologies.')
  .option('--count <n>', 'how many ontologies', wholeNumber, 300)
  .option('--seed <n>', 'the seed of the first; the others count up from it', wholeNumber, 1)
  .addOption(new Option('--logic <name>', 'the logic').choices(LOGICS).default('SROIQ(D)'))
  .option('--axioms <n>', 'axioms in each (default: 4 to 14)', wholeNumber)
  .option('--puzzles <percent>', 'the share of counting puzzles, from SROIQ on', wholeNumber, 30)
  .option('--rules', 'add SWRL rules, which Konclude gets spelled out as OWL axioms')
  .option('--timeout <seconds>', "Talon's time for each", wholeNumber, 10)
  .option('--show-settled', "also shrink and show the disagreements settled in Talon's favour")
  .option('--no-shrink', 'show failures whole, which is much quicker')
  .parse()
  .opts<Options>();

class Tally {
  private readonly counts = new Map<string, number>();

  add(label: string): void {
    this.counts.set(label, this.of(label) + 1);
  }

  of(label: string): number {
    return this.counts.get(label) ?? 0;
  }

  print(title: string): void {
    console.log(title);
    for (const [label, count] of [...this.counts].sort((one, other) => other[1] - one[1])) {
      const share = ((100 * count) / options.count).toFixed(1);
      console.log(`${String(count).padStart(7)} ${share.padStart(5)}%  ${label}`);
    }
  }
}

function healthOf({ terms, classes }: Subject, entailed: Entailed): string {
  if (entailed.has(inconsistency(terms))) return 'inconsistent';
  const denials = classes.map((named) => terms.make('SubClassOf', [named, terms.nothing]));
  return denials.some((denial) => entailed.has(denial)) ? 'incoherent' : 'coherent';
}

function shortText(axiom: Axiom): string {
  return [...STANDARD_PREFIXES, ['', RANDOM_NAMESPACE]].reduce(
    (text, [prefix, namespace]) =>
      text.replace(new RegExp(`<${namespace}(\\w+)>`, 'g'), `${prefix}:$1`),
    functionalText(axiom),
  );
}

async function show(seed: number, subject: Subject, { summary, finding }: Judgement) {
  if (!finding) return;
  const minimal = options.shrink
    ? await shrink(subject, (smaller) => finding.recursIn(smaller))
    : subject;
  console.log(`Seed ${seed}: ${summary}`);
  if (finding.claim) {
    const { question, entailed } = finding.claim;
    console.log(`  Talon ${entailed ? 'entails' : 'does not entail'} ${shortText(question)} from`);
  }
  for (const axiom of minimal.axioms) console.log(`    ${shortText(axiom)}`);
}

/** `forTalon` has the same answers. */
function subjectFor(seed: number): Subject & { forTalon?: Subject } {
  const terms = new Terms();
  if (options.rules) {
    const { axioms, ranges } = randomRuleOntology(terms, seed, options.logic);
    const grounded = subjectOf(terms, withRulesGrounded(terms, [...axioms, ...ranges]));
    return { ...grounded, forTalon: { ...grounded, axioms: [...axioms, ...ranges] } };
  }
  if (options.logic.startsWith('SROIQ') && new Random(~seed).chance(options.puzzles))
    return subjectOf(terms, randomPuzzle(terms, seed));
  const axioms = randomOntology(terms, seed, { logic: options.logic, axiomCount: options.axioms });
  return subjectOf(terms, axioms);
}

const timeoutMs = options.timeout * 1000;
const judge = new Judge(timeoutMs);
const [health, summaries, outcomes] = [new Tally(), new Tally(), new Tally()];

for (let done = 0; done < options.count; done += BATCH_SIZE) {
  const length = Math.min(BATCH_SIZE, options.count - done);
  const seeds = Array.from({ length }, (_, index) => options.seed + done + index);
  const subjects = seeds.map(subjectFor);
  const references = await askKonclude(subjects);
  for (const [index, subject] of subjects.entries()) {
    const ours = askTalon(subject.forTalon ?? subject, timeoutMs);
    const judgement = await judge.judge(subject, ours, references[index]);
    if (typeof ours !== 'string') health.add(healthOf(subject, ours));
    summaries.add(judgement.summary);
    outcomes.add(judgement.outcome);
    if (judgement.outcome === 'failed' || options.showSettled) {
      await show(seeds[index], subject, judgement);
    }
  }
}

health.print(`${options.count} ${options.logic} ontologies from seed ${options.seed}:`);
summaries.print('Comparison:');
conclude(outcomes.of('passed'), outcomes.of('failed'));

import type { CoherenceReport } from '../../api/coherence';
import {
  axiomItem,
  clashPicture,
  item,
  paragraph,
  quoted,
  stepItems,
  withCommas,
  type Block,
  type Phrase,
} from '../../api/reports';
import { axiomRecordOf } from '../../api/records';
import type { CauseProgress, CauseView, EntityView, ProvisionalCause } from '../../api/types';
import { counted } from '../../api/wording';
import { provisionalHeading } from './explain-lines';

const NAMES_IN_HEADING = 3;

export interface Causes extends Pick<CauseProgress, 'complete' | 'certain' | 'provisional'> {
  readonly causes: readonly CauseView[];
  /** What kept the search from going on, if anything did. */
  readonly interruption: string | undefined;
}

export function causeRecordOf({ subjects, conflictCount, steps, repeated, effect }: CauseView) {
  const irisOf = (kind: EntityView['kind']) =>
    subjects.filter((each) => each.kind === kind).map(({ iri }) => iri);
  const shared = steps.filter(({ occurrences }) => occurrences === conflictCount);
  return {
    roots: irisOf('Class'),
    individuals: irisOf('NamedIndividual'),
    justification: steps.map(({ axiom }) => axiomRecordOf(axiom)),
    shared: shared.map(({ axiom }) => axiomRecordOf(axiom)),
    repeated: repeated && {
      axioms: repeated.axioms.map(axiomRecordOf),
      sentence: repeated.sentence,
    },
    effect: effect && {
      axiom: axiomRecordOf(effect.axiom),
      cleared: effect.cleared,
      undecided: effect.undecided,
      clearedLast: effect.clearedLast,
    },
  };
}

export function verdictOf(report: CoherenceReport): string {
  const { consistent, complete, unsatisfiable } = report;
  if (consistent === false) return 'Inconsistent';
  if (unsatisfiable.length > 0) {
    const count = counted(unsatisfiable.length, 'unsatisfiable class', 'unsatisfiable classes');
    return consistent ? `Consistent, with ${count}` : `At least ${count}`;
  }
  if (complete) return 'Consistent, and every class is satisfiable';
  if (consistent) return 'Consistent; no unsatisfiable class was found';
  return 'Unknown whether it is consistent; no unsatisfiable class was found';
}

export function* causeBlocks(report: CoherenceReport, found: Causes): Generator<Block> {
  const { causes, complete, certain, provisional, interruption } = found;
  const isInconsistent = report.consistent === false;
  yield paragraph(`${verdictOf(report)}.`);
  if (!isInconsistent && report.unsatisfiable.length === 0) return;
  if (complete) {
    const count = counted(causes.length, 'root cause');
    const check = isInconsistent
      ? 'The reasoner finds no contradiction that is independent of these'
      : 'Without what is named under each, the reasoner finds no class unsatisfiable';
    const caveat = certain ? '' : ', though it cannot rule that out';
    yield paragraph(`That comes down to ${count}. ${check}${caveat}.`);
  } else {
    yield paragraph(`There may be further root causes${interruption ? `: ${interruption}` : ''}.`);
  }
  yield* provisionalBlocks(provisional);
  for (const [at, cause] of causes.entries()) {
    yield* blocksOfCause(cause, at + 1, isInconsistent);
  }
}

export function* provisionalBlocks(cause: ProvisionalCause | null): Generator<Block> {
  if (!cause) return;
  const { subject, steps } = cause;
  yield { kind: 'heading', text: [provisionalHeading(steps)] };
  yield subject
    ? paragraph(quoted(subject.label), ' is unsatisfiable by these, though some may not be needed:')
    : paragraph('These contradict each other, though some may not be needed:');
  yield* stepItems(steps, () => []);
}

export function provisionalRecordOf({ subject, steps }: ProvisionalCause) {
  return { class: subject?.iri ?? null, axioms: steps.map(({ axiom }) => axiomRecordOf(axiom)) };
}

function* blocksOfCause(
  cause: CauseView,
  number: number,
  isInconsistent: boolean,
): Generator<Block> {
  const { subjects, conflictCount, steps, repeated, effect } = cause;
  const names = subjects.map(({ label }) => quoted(label));
  const more = names.length - NAMES_IN_HEADING;
  const heading = withCommas(names.slice(0, NAMES_IN_HEADING));
  const title = `Root cause ${number}${names.length > 0 ? ': ' : ''}`;
  const rest = [
    more > 0 ? ` and ${more} more` : '',
    cause.distinction ? ` (${cause.distinction})` : '',
  ];
  yield { kind: 'heading', text: [title, ...heading, ...rest] };
  if (more > 0) {
    const lead = isInconsistent ? 'Individuals involved: ' : 'Root classes: ';
    yield { kind: 'paragraph', text: [lead, ...withCommas(names), '.'] };
  }
  yield isInconsistent
    ? paragraph('These axioms contradict each other:')
    : paragraph(names[0], ' is unsatisfiable because:');
  yield* stepItems(steps, ({ occurrences }) =>
    conflictCount > 1 && occurrences === conflictCount
      ? [`shared by ${conflictCount === 2 ? 'both' : `all ${conflictCount}`} conflicts found here`]
      : [],
  );
  yield clashPicture(`Picture of root cause ${number}`, steps, subjects.at(0));
  if (repeated) {
    yield paragraph(quoted(repeated.sentence), effect ? ` ${effect.sentence}` : '');
    for (const axiom of repeated.axioms) yield axiomItem(axiom);
  } else if (effect) {
    yield paragraph(effect.sentence, ' That axiom is:');
    yield axiomItem(effect.axiom);
  }
}

export function* otherFaultBlocks(report: CoherenceReport): Generator<Block> {
  const { unsatisfiableProperties: properties, illTyped } = report;
  if (properties.length > 0) {
    yield caution(
      `${counted(properties.length, 'unsatisfiable property', 'unsatisfiable properties')}:`,
    );
    for (const { label } of properties) yield item([quoted(label)]);
  }
  if (illTyped.length > 0) {
    yield caution(`${counted(illTyped.length, 'axiom')} with an ill-typed literal:`);
    for (const axiom of illTyped) yield axiomItem(axiom);
  }
}

function caution(...text: Phrase[]): Block {
  return { kind: 'caution', text };
}

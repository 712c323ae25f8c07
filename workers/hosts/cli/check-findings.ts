/** What `check` finds beside the faults: it fails the run only with `--fail-on`. */
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import { axiomItem, item, paragraph, quoted, type Block, type Phrase } from '../../api/reports';
import type { AxiomView, EquivalenceView, ViolationView } from '../../api/types';
import { counted } from '../../api/wording';
import type { Invocation } from './invocation';

export type FindingKind = 'equivalences' | 'outside-dl';

/** People are shown so many of each kind. The JSON has all. */
const MAX_SHOWN = 50;

export interface Findings {
  readonly failOn: readonly FindingKind[];
  /** The first ones may have a justification. */
  readonly equivalences: readonly (EquivalenceView & { justification?: readonly AxiomView[] })[];
  /** Undefined unless they were asked for, and found in time. */
  readonly violations: readonly ViolationView[] | undefined;
  readonly isComplete: boolean;
  readonly fails: boolean;
}

export async function findingsOf(
  invocation: Invocation,
  { failOn = [], explained }: { failOn?: readonly FindingKind[]; explained: number },
  deadline: number,
): Promise<Findings> {
  const isClassified = invocation.debuggee.revision.reasoning.classification.value !== undefined;
  // Neither needs the reasoner any more, so the time limit does not cut them short.
  const job = invocation.start('equivalences', {});
  if (isClassified) await invocation.drive(job, Infinity);
  const judgesProfile = failOn.includes('outside-dl');
  const violations = judgesProfile ? await invocation.run('violations', {}, Infinity) : undefined;
  const equivalences: Findings['equivalences'][number][] = [];
  for (const group of job.page({ offset: 0, count: Infinity }).items) {
    const isExplained = equivalences.length < explained && !invocation.isOver(deadline);
    const justification = isExplained
      ? await invocation.run('justification', { axiom: group.query.id }, deadline)
      : undefined;
    equivalences.push({ ...group, justification });
  }
  return {
    failOn,
    equivalences,
    violations,
    isComplete: job.isFinished && judgesProfile === (violations !== undefined),
    fails: (failOn.includes('equivalences') && equivalences.length > 0) || !!violations?.length,
  };
}

export function findingFields({ equivalences, violations }: Findings, explains: boolean) {
  return {
    equivalences: equivalences.map(({ classes }) => classes.map(({ iri }) => iri).sort()),
    ...(explains && {
      equivalenceCauses: equivalences.map(({ query, justification }) => ({
        query: axiomRecordOf(query),
        justification: justification?.map(axiomRecordOf) ?? null,
      })),
    }),
    ...(violations && {
      outsideDl: reasonRecordsOf(violations).map((record, at) => {
        const { file, line } = violations[at];
        return { ...record, file, line };
      }),
    }),
  };
}

export function* findingBlocks({ equivalences, violations }: Findings): Generator<Block> {
  if (equivalences.length > 0) {
    const count = counted(equivalences.length, 'group');
    yield { kind: 'caution', text: [`${count} of equivalent classes that no axiom states:`] };
    for (const { classes, justification = [] } of equivalences.slice(0, MAX_SHOWN)) {
      yield item(classes.flatMap(({ label }): Phrase[] => [' ≡ ', quoted(label)]).slice(1));
      for (const axiom of justification) yield axiomItem(axiom, 1);
    }
    yield* rest(equivalences);
    const query = quoted(equivalences[0].query.text);
    yield paragraph(
      'For why and how to end one, give explain or diagnose a query like ',
      query,
      '.',
    );
  }
  if (violations?.length === 0) yield paragraph('Nothing was found outside OWL 2 DL.');
  if (!violations?.length) return;
  const count = counted(violations.length, 'violation');
  yield { kind: 'caution', text: [`Not in OWL 2 DL, with ${count}:`] };
  for (const violation of violations.slice(0, MAX_SHOWN)) {
    const { axiom, causes, file, line } = violation;
    const place = quoted(line === null ? `${file}` : `${file}:${line}`);
    yield item([quoted(violationText(violation))], 0, axiom ? [] : [place]);
    if (axiom) yield axiomItem(axiom, 1);
    for (const cause of causes) yield axiomItem(cause, 1, ['brings that about']);
  }
  yield* rest(violations);
}

export function violationText({ reason, entity }: Pick<ViolationView, 'reason' | 'entity'>) {
  return entity ? `${reason}: ${entity.label}` : reason;
}

function rest({ length }: readonly unknown[]): Block[] {
  return length > MAX_SHOWN ? [item([`and ${length - MAX_SHOWN} more, which --json lists`])] : [];
}

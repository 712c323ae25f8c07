import type { Diff } from '../../api/jobs/review';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { InferenceKind, StatementView, TracedChange } from '../../api/types';
import { plainReason } from '../../api/wording';
import { diffLines, diffMarkdown } from './diff-report';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { openOlder } from './provenance';
import type { Invocation } from './invocation';

export interface DiffOptions {
  readonly since?: string;
  readonly format?: 'markdown';
  /** How many inferences to trace; 0 means all. */
  readonly limit: number;
}

/** The invocation has the old version open; with `--since`, the new one. */
export async function diff(
  invocation: Invocation,
  newFile: string | undefined,
  { since, format, limit }: DiffOptions,
): Promise<ExitStatus> {
  const [older, newer] =
    since === undefined
      ? [invocation, await invocation.openBeside(newFile!, true)]
      : [await invocation.beside(openOlder(invocation, since)), invocation];
  const { project } = older;
  newer.debuggee.setBaseline({ name: since ?? project.ontology.documents[0].file, project });
  const job = newer.start('diff', { traced: limit || Infinity });
  // The job rests once the statements are compared. Only the reasoning has a time limit.
  await invocation.drive(job, Infinity, 0);
  await invocation.drive(job, invocation.deadline());
  const compared = job.value();
  if (!compared) throw new Refusal(`nothing was compared: ${invocation.timeoutReason}`);
  const reasons = compared.isClassified
    ? compared.reasons
    : [plainReason(invocation.timeoutReason)];
  const found = { ...compared, reasons };
  if (format) {
    await invocation.streams.out.write([
      diffMarkdown(found, newer.project.ontology.documents[0].file),
    ]);
  } else {
    const json = () => ({ ...fieldsOf(found), warnings: [...older.warnings, ...newer.warnings] });
    await invocation.answer(json, () => diffLines(found));
  }
  return reasons.length === 0 ? EXIT.answered : EXIT.indefinite;
}

function fieldsOf(found: Diff) {
  const { consistent, reasons, inferences, terms } = found;
  const listOf = (kind: InferenceKind) =>
    inferences.filter((each) => each.kind === kind).map(inferenceRecordOf);
  return {
    consistent: { old: consistent.before, new: consistent.after },
    inconsistencyCauses: found.inconsistencyCauses?.map(axiomRecordOf) ?? null,
    complete: reasons.length === 0,
    added: found.added.map(axiomRecordOf),
    removed: found.removed.map(axiomRecordOf),
    annotations: found.annotations,
    obsoleted: terms.flatMap(({ iri, status }) => (status === 'obsoleted' ? [iri] : [])),
    unsatisfiable: listOf('unsatisfiable'),
    satisfiable: listOf('satisfiable'),
    gained: listOf('gained'),
    lost: listOf('lost'),
    terms: terms.map(({ iri, title, status, edits }) => ({
      iri,
      label: title,
      status,
      edits: edits.map((edit) => ({ old: recordOf(edit.old), new: recordOf(edit.new) })),
    })),
    reasons: reasonRecordsOf(reasons),
  };
}

function inferenceRecordOf({ kind, axiom, certain, causes }: TracedChange) {
  const [sub, sup] = axiom.tokens.flatMap((token) => (token.kind === 'entity' ? token.entity : []));
  const what =
    kind === 'gained' || kind === 'lost'
      ? { sub: sub.iri, super: sup.iri, text: axiom.text }
      : { class: sub.iri };
  return { ...what, certain, causes: causes?.map(axiomRecordOf) ?? null };
}

function recordOf(statement: StatementView | null) {
  if (!statement) return null;
  const { runs, file, line } = statement;
  const texts = runs.map(({ tokens }) => tokens.map(({ text }) => text).join(''));
  return { text: texts.join(''), differing: texts.filter((_, at) => runs[at].differs), file, line };
}

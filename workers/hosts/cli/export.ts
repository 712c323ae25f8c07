/** `classify -o`: writes the ontology with its inferences stated. */
import type { Destination } from '../../api/files';
import { reasonRecordsOf } from '../../api/records';
import { EXPORT_REFUSALS, type ExportRefusal, type ExportSettings } from '../../api/types';
import { plainReason } from '../../api/wording';
import { fieldsOf, runClassification } from './check';
import { copyTo, write } from './copy';
import { EXIT, type ExitStatus } from './exit-status';
import { largeObject } from './json';
import { reasonLines } from './lines';
import { overwriteRefusal, replacesMain } from './overwriting';
import type { Invocation } from './invocation';
import { styled } from './terminal';

export async function exportInferences(
  invocation: Invocation,
  output: Destination,
  settings: ExportSettings,
): Promise<ExitStatus> {
  if (replacesMain(invocation.project, output.file)) {
    throw overwriteRefusal(output.file, 'the inferences would be mixed into the input for good');
  }
  const copy = copyTo(invocation, output);
  const deadline = invocation.deadline();
  const reasonMs = await runClassification(invocation, deadline);
  const found = await invocation.run('inferences', settings, deadline);
  const report = invocation.debuggee.revision.coherence.report(invocation.timeoutReason);
  const reasons = found?.reasons ?? [plainReason(invocation.timeoutReason)];
  const fields = () => ({
    ...fieldsOf(invocation, report, reasonMs),
    complete: report.complete && reasons.length === 0,
    reasons: reasonRecordsOf(reasons.length > 0 ? reasons : report.reasons),
    parents: largeObject(report.parents()),
  });

  if (found?.refusal !== null) {
    const isIncoherent = report.unsatisfiable.length > 0;
    const refusal: ExportRefusal['refusal'] =
      found?.refusal ?? (isIncoherent ? 'incoherent' : 'incomplete');
    const isFault = refusal !== 'incomplete';
    const hint = isFault
      ? '`talon check --explain` shows why.'
      : '--partial writes what is proved.';
    await invocation.answer(
      () => ({ ...fields(), written: null, refusal }),
      () => [
        [
          styled('bad', `Nothing was written: ${EXPORT_REFUSALS[refusal]}.`),
          found ? ` ${hint}` : '',
        ],
        ...reasonLines('Because:', reasons),
      ],
    );
    return isFault ? EXIT.faultFound : EXIT.indefinite;
  }

  const { ontology, counts } = found;
  const text = settings.merge ? copy.merged(ontology) : copy.patch(ontology);
  const warnings = [...invocation.warnings, ...(await write(invocation, output, text))];
  await invocation.answer(
    () => ({ ...fields(), warnings, written: counts, refusal: null }),
    () => [
      `Wrote ${output.file}. ${found.summary}`,
      ...reasonLines('Inferences may be missing:', reasons),
    ],
  );
  return reasons.length > 0 ? EXIT.indefinite : EXIT.answered;
}

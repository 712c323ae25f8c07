import { reasonRecordsOf } from '../../api/records';
import type { ModuleRequest, ModuleSummary } from '../../api/types';
import { counted, plainReason } from '../../api/wording';
import { outputOf, type Destination } from '../../api/files';
import { write } from './copy';
import { EXIT, type ExitStatus } from './exit-status';
import { axiomLine, reasonLines } from './lines';
import { overwriteRefusal, protectInputs, replacesMain } from './overwriting';
import { finishOn, writing } from './progress';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

export interface ModuleOptions {
  readonly kind: ModuleRequest['kind'];
  readonly output?: string;
}

export async function extractModule(
  invocation: Invocation,
  query: string,
  kind: ModuleRequest['kind'],
  output: Destination | undefined,
): Promise<ExitStatus> {
  if (output) protectInputs(invocation.project, output.file);
  if (output && replacesMain(invocation.project, output.file)) {
    throw overwriteRefusal(output.file, 'the module would replace the ontology that it is part of');
  }
  const { modules, views } = invocation.debuggee.revision;
  const gaps = views.reservations([]);
  const request = { query: invocation.query(query), kind };
  const end = await invocation.run('module', request);
  const summary = end ?? { size: null, basis: null, reason: invocation.timeoutReason };
  const { size, basis, reason } = summary;
  const reasons = reason === null ? [] : [plainReason(reason)];
  const written =
    output && size !== null
      ? await write(
          invocation,
          output,
          outputOf(
            finishOn(
              invocation.streams,
              writing(output.file),
              modules.convert(request, output.syntax),
            ),
            output,
          ),
        )
      : [];
  await invocation.answer(
    () => ({
      axioms: size === null ? null : modules.records(request),
      basis,
      reasons: reasonRecordsOf([...reasons, ...gaps]),
      warnings: [...invocation.warnings, ...written],
    }),
    () =>
      size === null
        ? reasonLines(`There is no ${kind} module:`, reasons)
        : [
            ...moduleLines(invocation, request, summary, output?.file),
            ...reasonLines('More axioms may matter:', gaps),
          ],
  );
  return size === null || gaps.length > 0 ? EXIT.indefinite : EXIT.answered;
}

function* moduleLines(
  { debuggee }: Invocation,
  request: ModuleRequest,
  { size, basis, reason }: ModuleSummary,
  written: string | undefined,
): Generator<Line> {
  const nameOf = (kind: string | null) =>
    kind === 'lean-kernel' ? 'lean kernel' : `${kind} module`;
  const name = nameOf(reason ? basis : request.kind);
  yield styled('strong', `The ${name} has ${counted(size ?? 0, 'axiom')}.`);
  if (reason)
    yield styled('caution', `It stands in for the ${nameOf(request.kind)}, because ${reason}.`);
  if (written !== undefined) return yield `Wrote ${written}.`;
  const { items } = debuggee.revision.modules.axioms(request, { offset: 0, count: Infinity });
  for (const axiom of items) yield axiomLine(axiom, 1);
}

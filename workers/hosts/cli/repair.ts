import { gunzipSync, gzipSync } from 'node:zlib';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { LoadWarning } from '../../api/types/common';
import type { Demands } from '../../api/types/goals';
import {
  exchangeOf,
  type DiffedAxiom,
  type Proposal,
  type Settings,
} from '../../api/types/weakening';
import { applyExchanges, Weakening } from '../../api/weakening/weakening';
import { counted, plainReason } from '../../api/wording';
import type { OntologyDocument } from '../../owl/document';
import { finish, type Task } from '../../runtime/task';
import { isGzip } from '../../syntax/decoding/gunzip';
import { isWritable } from '../../syntax/write-document';
import { writeConversion, type Destination } from './convert';
import { demandsOf, type DemandOptions } from './demands';
import { writeAtomically } from './disk';
import { EXIT, type ExitStatus } from './exit-status';
import { axiomLine, reasonLines, warningLines } from './lines';
import type { Session } from './session';
import { styled, type Line } from './terminal';

export interface RepairOptions extends DemandOptions, Settings {
  readonly output: string;
}

export async function repair(
  session: Session,
  queries: readonly string[],
  output: Destination,
  options: RepairOptions,
): Promise<ExitStatus> {
  const demands = withImportsTrusted(session, demandsOf(session, queries, options));
  const showProgress = () => session.streams.err.progress('Looking for a repair…');
  const end = await session.drive(
    findAndApply(session, demands, options),
    session.deadline(),
    showProgress,
  );
  if (!end?.value)
    return await giveUp(session, end ? noRepair(session, options) : outOfTime(session, options));

  const proposal = end.value;
  const warnings = await write(session, output);
  const { questions } = session.debuggee.revision;
  const added = new Set(proposal.replacements.flatMap((each) => exchangeOf(each).by));
  await session.answer(
    () => ({
      repaired: proposal.reasons.length === 0 ? true : null,
      removed: proposal.replacements.flatMap(({ old }) => (old ? axiomRecordOf(old.axiom) : [])),
      added: Array.from(added, (id) => axiomRecordOf(questions.axiom(id))),
      exhaustive: proposal.exhaustive,
      reasons: reasonRecordsOf(proposal.reasons),
      warnings: [...session.warnings, ...warnings],
    }),
    () => proposalLines(proposal, output.file),
  );
  return proposal.reasons.length === 0 ? EXIT.answered : EXIT.indefinite;
}

function outOfTime({ timeoutReason }: Session, { strategy }: Settings): string {
  const isRemoval = strategy === 'remove' || strategy === 'subset';
  return isRemoval ? timeoutReason : `${timeoutReason}; --strategy remove is quicker`;
}

/** Only the main file is written, so a change to an import would not be in the output. */
function withImportsTrusted({ project }: Session, demands: Demands): Demands {
  const imports = project.ontology.documents.slice(1).map(({ file }) => file);
  return { ...demands, trustedFiles: [...(demands.trustedFiles ?? []), ...imports] };
}

function* findAndApply(
  { debuggee }: Session,
  demands: Demands,
  settings: Settings,
): Task<Proposal | null> {
  const proposal = yield* new Weakening(debuggee.revision, demands).propose(settings);
  if (!proposal || proposal.replacements.length === 0) return proposal;
  const exchanges = proposal.replacements.map(exchangeOf);
  const outcome = yield* applyExchanges(debuggee, demands, exchanges, 'repair');
  if (!outcome.ok) throw new Error(`the repair failed its check: ${outcome.error}`);
  return proposal;
}

function noRepair({ project }: Session, { strategy, disjointness }: Settings): string {
  const what = strategy === 'remove' || strategy === 'subset' ? 'removal' : 'repair';
  const imports = project.ontology.documents.length > 1 ? ' and leaves the imports alone' : '';
  if (disjointness === 'keep')
    return `no ${what} that keeps every disjointness meets all the demands${imports}`;
  return `no ${what} meets all the demands${imports}; \`talon diagnose\` shows why`;
}

async function giveUp(session: Session, why: string): Promise<ExitStatus> {
  const reasons = [plainReason(why)];
  await session.answer(
    () => ({
      repaired: false,
      removed: [],
      added: [],
      exhaustive: false,
      reasons: reasonRecordsOf(reasons),
      warnings: session.warnings,
    }),
    () => reasonLines('Nothing was written:', reasons),
  );
  return EXIT.indefinite;
}

/** A file named `.owl` may be in any syntax, which a copy with the same ending should keep. */
function keepsSyntax({ file, syntax }: OntologyDocument, output: Destination): boolean {
  const endingOf = (name: string) => /\.(\w+?)(\.gz)?$/.exec(name.toLowerCase())?.[1];
  return (
    syntax === output.syntax || (isWritable(syntax) && endingOf(file) === endingOf(output.file))
  );
}

/** In the input's own syntax, only the changed statements differ. Returns what was lost. */
async function write(session: Session, output: Destination): Promise<LoadWarning[]> {
  const { debuggee, project } = session;
  const { file, syntax, isGzipped } = output;
  if (!keepsSyntax(project.ontology.documents[0], output)) {
    return writeConversion(session, finish(debuggee.convert(syntax)), output);
  }
  const [{ bytes, losses, reason }] = finish(debuggee.planSave()).files;
  const messages = [
    ...(reason === null ? [] : [`the file is written anew: ${reason}`]),
    ...losses.map((loss) => `not kept: ${loss}`),
  ];
  const warnings = messages.map((message) => ({ message, file, line: null }));
  await session.streams.err.print(warningLines(warnings));
  const repack = isGzipped ? gzipSync : gunzipSync;
  writeAtomically(file, [isGzip(bytes) === isGzipped ? bytes : repack(bytes)]);
  return warnings;
}

function* proposalLines(
  { replacements, exhaustive, reasons }: Proposal,
  file: string,
): Generator<Line> {
  const signed = (style: 'bad' | 'good', sign: string, { axiom }: DiffedAxiom): Line =>
    [styled(style, sign), axiomLine(axiom, 0)].flat();
  for (const { old, by } of replacements) {
    if (old) yield signed('bad', '- ', old);
    for (const each of by) yield signed('good', '+ ', each);
    yield '';
  }
  if (!exhaustive) yield 'The semantic search used up its --budget; a larger one may keep more.';
  yield* reasonLines('Nothing unwanted is derived any more, but some may still follow:', reasons);
  const changed = replacements.filter(({ old }) => old).length;
  const verdict = reasons.length === 0 ? 'Nothing needs repair' : 'Nothing was changed';
  yield replacements.length === 0
    ? `${verdict}. Wrote ${file}.`
    : `Wrote ${file}, with ${counted(changed, 'axiom')} changed.`;
}

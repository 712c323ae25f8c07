import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import {
  exchangeOf,
  type Demands,
  type EntityView,
  type Proposal,
  type Settings,
} from '../../api/types';
import { counted, plainReason } from '../../api/wording';
import { holdsMappings, mappingsCopy, type Ontology } from '../../api/files';
import { copyTo, destinationOf, write } from './copy';
import { demandsOf, type DemandOptions } from './demands';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { InPlace } from './in-place';
import { reasonLines, replacementLines } from './lines';
import { isSameFile, protectInputs } from './overwriting';
import { applyProvenance, filesOf } from './provenance';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

export interface RepairOptions extends DemandOptions, Settings {
  readonly output?: string;
  readonly inPlace?: boolean;
}

/** Without an output, it patches the files in place. */
export async function repair(
  invocation: Invocation,
  queries: readonly string[],
  options: RepairOptions,
): Promise<ExitStatus> {
  await applyProvenance(invocation, options);
  const { output } = options;
  const target =
    output === undefined ? new InPlace(invocation) : copyTarget(invocation, output, options);
  const asked = demandsOf(invocation, queries, options);
  const trustedFiles = [
    ...new Set([...(asked.trustedFiles ?? []), ...unwrittenFiles(invocation, options)]),
  ];
  const demands = { ...asked, trustedFiles };
  const deadline = invocation.deadline();
  const propose = (settings: Settings) =>
    invocation.run('proposal', { demands, settings }, deadline);
  // Against a time limit, a removal comes first: it is quick, and it is a repair.
  const isAtRisk = deadline < Infinity && !isRemoval(options);
  const removal = isAtRisk ? await propose({ ...options, strategy: 'remove' }) : undefined;
  const best = await propose(options);
  const timedOut = best === undefined || !(await apply(invocation, demands, best, deadline));
  const proposal = timedOut ? provedOrNull(removal) : best;
  if (!proposal) {
    const why = timedOut ? invocation.timeoutReason : noRepair(invocation, options);
    return await giveUp(invocation, why, timedOut);
  }

  if (timedOut) {
    const remove = proposal.replacements.map((each) => exchangeOf(each).old!);
    invocation.debuggee.edit({ kind: 'exchange', remove, add: [] });
  }
  const warnings = await target.write(invocation.debuggee.revision.reasoning.ontology);
  const properties = await emptyPropertiesLeft(invocation, demands, deadline);
  const note = `No axiom is weakened, as ${invocation.timeoutReason}: this is the removal found by then.`;
  const { questions } = invocation.debuggee.revision;
  const added = new Set(proposal.replacements.flatMap((each) => exchangeOf(each).by));
  await invocation.answer(
    () => ({
      repaired: proposal.reasons.length === 0 ? true : null,
      removed: proposal.replacements.flatMap(({ old }) => (old ? axiomRecordOf(old.axiom) : [])),
      added: Array.from(added, (id) => axiomRecordOf(questions.axiom(id))),
      written: target.written,
      unsatisfiableProperties: properties.map(({ iri }) => iri).sort(),
      exhaustive: proposal.exhaustive && !timedOut,
      timedOut,
      reasons: reasonRecordsOf(proposal.reasons),
      warnings: [...invocation.warnings, ...warnings],
    }),
    () => [
      ...proposalLines(proposal, target.written),
      ...propertyLines(properties),
      ...(timedOut ? [styled('caution', note)] : []),
    ],
  );
  return proposal.reasons.length === 0 ? EXIT.answered : EXIT.indefinite;
}

/** `incoherent` is about classes, but `check` fails on these too. */
async function emptyPropertiesLeft(invocation: Invocation, demands: Demands, deadline: number) {
  if (!demands.unwanted.includes('incoherent')) return [];
  await invocation.run('otherFaults', {}, deadline);
  const { coherence } = invocation.debuggee.revision;
  return coherence.unsatisfiableProperties;
}

function* propertyLines(properties: readonly EntityView[]): Generator<Line> {
  if (properties.length === 0) return;
  const count = counted(properties.length, 'property stays', 'properties stay');
  yield styled('caution', `${count} unsatisfiable, on which \`talon check\` fails:`);
  for (const { label } of properties) yield `  ${label}`;
  yield 'To mend a property P too, add the query "P Domain Nothing".';
}

function isRemoval({ strategy }: Settings): boolean {
  return strategy === 'remove' || strategy === 'subset';
}

function provedOrNull(proposal: Proposal | null | undefined): Proposal | null {
  return proposal?.reasons.every(({ isGap }) => isGap) ? proposal : null;
}

/** What `-o` writes a copy of: the mappings that are not trusted, and else the main file. */
function copied(invocation: Invocation, { keepFile = [] }: RepairOptions) {
  const { documents } = invocation.project.ontology;
  const kept = filesOf(invocation, keepFile);
  const sets = documents.filter((each) => holdsMappings(each) && !kept.includes(each.file));
  if (sets.length > 1) {
    throw new Refusal(
      '-o writes one set of mappings; trust the others with --keep-file, or use --in-place',
    );
  }
  return sets.at(0) ?? documents[0];
}

function copyTarget(invocation: Invocation, file: string, options: RepairOptions) {
  const source = copied(invocation, options);
  const other = filesOf(invocation, options.editFile ?? []).find((each) => each !== source.file);
  const what = holdsMappings(source) ? 'the mappings' : 'the main file';
  if (other) throw new Refusal(`-o writes only ${what}; to change ${other}, use --in-place`);
  const patch = holdsMappings(source)
    ? mappingsPatch(invocation, source, file)
    : mainPatch(invocation, file);
  return {
    written: [file],
    write: (ontology: Ontology) => write(invocation, { file }, patch(ontology)),
  };
}

function mainPatch(invocation: Invocation, file: string) {
  const copy = copyTo(invocation, destinationOf(file));
  return (ontology: Ontology) => copy.patch(ontology);
}

function mappingsPatch(
  { project }: Invocation,
  source: Ontology['documents'][number],
  file: string,
) {
  if (!isSameFile(source.file, file))
    protectInputs(project, file, [project.ontology.documents[0].file]);
  return mappingsCopy(source, file, (cause) => new Refusal(cause, { file }));
}

/** A change to one of these would not be in the output, or is not ours to make. */
function unwrittenFiles(invocation: Invocation, options: RepairOptions): string[] {
  const source = options.inPlace ? undefined : copied(invocation, options).file;
  return invocation.debuggee.revision.provenance.ownership.files
    .filter(({ file, owner }) => (source === undefined ? owner !== 'own' : file !== source))
    .map(({ file }) => file);
}

/** Returns whether that was done in time. */
async function apply(
  invocation: Invocation,
  demands: Demands,
  proposal: Proposal | null,
  deadline: number,
) {
  if (!proposal?.replacements.length) return true;
  const exchanges = proposal.replacements.map(exchangeOf);
  const outcome = await invocation.run(
    'applyRepair',
    { demands, exchanges, ambition: 'repair' },
    deadline,
  );
  if (outcome?.ok === false) throw new Error(`the repair failed its check: ${outcome.error}`);
  return outcome !== undefined;
}

function noRepair(invocation: Invocation, options: RepairOptions): string {
  const what = isRemoval(options) ? 'removal' : 'repair';
  const sparesOntologies =
    invocation.debuggee.revision.provenance.ownership.trustedFiles.length > 0;
  const [spared, remedy] = sparesOntologies
    ? ['the ontologies', '--edit-file with --in-place allows a change to one']
    : options.inPlace
      ? ["third parties' files", '--edit-file allows a change to one']
      : ['the imports', "--in-place patches the project's modules too"];
  const spares = sparesOntologies || unwrittenFiles(invocation, options).length > 0;
  const demands = `meets all the demands${spares ? ` and leaves ${spared} alone` : ''}`;
  const why =
    options.disjointness === 'keep'
      ? `no ${what} that keeps every disjointness ${demands}`
      : `no ${what} ${demands}; \`talon diagnose\` shows why`;
  return spares ? `${why}; ${remedy}` : why;
}

async function giveUp(invocation: Invocation, why: string, timedOut: boolean): Promise<ExitStatus> {
  const reasons = [plainReason(why)];
  await invocation.answer(
    () => ({
      repaired: false,
      removed: [],
      added: [],
      written: [],
      unsatisfiableProperties: [],
      exhaustive: false,
      timedOut,
      reasons: reasonRecordsOf(reasons),
      warnings: invocation.warnings,
    }),
    () => reasonLines('Nothing was written:', reasons),
  );
  return EXIT.indefinite;
}

function* proposalLines(
  { replacements, exhaustive, reasons }: Proposal,
  files: readonly string[],
): Generator<Line> {
  for (const [at, each] of replacements.entries()) {
    yield* replacementLines(each);
    const isAmongRemovals = each.by.length === 0 && replacements.at(at + 1)?.by.length === 0;
    if (!isAmongRemovals) yield '';
  }
  if (!exhaustive) yield 'The semantic search used up its --budget; a larger one may keep more.';
  yield* reasonLines('Nothing unwanted is derived any more, but some may still follow:', reasons);
  const changed = replacements.filter(({ old }) => old).length;
  const verdict = reasons.length === 0 ? 'Nothing needs repair' : 'Nothing was changed';
  const wrote = `Wrote ${files.join(', ')}`;
  yield replacements.length === 0
    ? `${verdict}.${files.length > 0 ? ` ${wrote}.` : ''}`
    : `${wrote}, with ${counted(changed, 'axiom')} changed.`;
}

import type { Browser } from '../../api/browsing/browser';
import type { CoherenceReport } from '../../api/coherence';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { HierarchyName } from '../../api/types';
import { explainFaults, type ReportOptions } from './check-causes';
import { findingBlocks, findingFields, findingsOf, type FindingKind } from './check-findings';
import { otherFaultBlocks, provisionalBlocks, verdictOf } from './check-report';
import { readTests, runTests, testLines, testRecordOf } from './check-tests';
import { EXIT, type ExitStatus } from './exit-status';
import { largeObject, rounded } from './json';
import { linesOf, reasonLines } from './lines';
import { applyProvenance, type ProvenanceOptions } from './provenance';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

const INFERRED: HierarchyName = { kind: 'Class', view: 'inferred' };
const MAX_INDENT = 40;
/** Unless causes are asked for, so long is spent on refining the roots. */
const GLANCE_MS = 3000;

export interface CheckOptions extends ReportOptions, ProvenanceOptions {
  readonly explain?: boolean;
  readonly tests?: string;
  readonly failOn?: readonly FindingKind[];
}

export async function check(invocation: Invocation, options: CheckOptions): Promise<ExitStatus> {
  await applyProvenance(invocation, options);
  const { coherence, causes } = invocation.debuggee.revision;
  const tests = options.tests === undefined ? [] : readTests(invocation, options.tests);
  const deadline = invocation.deadline();
  const reasonMs = await runClassification(invocation, deadline);
  await invocation.run('otherFaults', {}, deadline);
  const { explain: explains, limit } = options;
  const count = explains ? limit || Infinity : 0;
  const findings = await findingsOf(
    invocation,
    { failOn: options.failOn, explained: count },
    deadline,
  );
  const end = explains ? deadline : Math.min(deadline, performance.now() + GLANCE_MS);
  const passing = () => linesOf(explains ? provisionalBlocks(causes.provisional) : []);
  const isInTime =
    coherence.phase !== 'classifying' &&
    (await invocation.drive(invocation.start('causes', { count }), end, Infinity, passing));

  const report = coherence.report(invocation.timeoutReason, true);
  const results = await runTests(invocation, tests);
  const tested = results.length > 0 && { tests: results.map(testRecordOf) };
  const fields = {
    ...fieldsOf(invocation, report, reasonMs),
    unsatisfiableProperties: report.unsatisfiableProperties.map(({ iri }) => iri).sort(),
    illTyped: report.illTyped.map(axiomRecordOf),
    files: invocation.debuggee.revision.provenance.ownership.files,
    ...findingFields(findings, explains === true),
    ...tested,
  };
  if (explains) await explainFaults(invocation, { report, findings, fields, isInTime }, options);
  else
    await invocation.answer(
      () => fields,
      () => [...verdictLines(invocation, report), ...linesOf(findingBlocks(findings))],
    );
  if (tested) await invocation.show(() => testLines(results));
  const outcomes = results.map(({ passes }) => passes);
  const faults = [report.unsatisfiable, report.unsatisfiableProperties, report.illTyped].flat();
  if (findings.fails) return EXIT.faultFound;
  if (report.consistent === false || faults.length > 0 || outcomes.includes(false))
    return EXIT.faultFound;
  const isDefinite = report.complete && findings.isComplete && !outcomes.includes(null);
  return isDefinite ? EXIT.answered : EXIT.indefinite;
}

export async function classify(invocation: Invocation): Promise<ExitStatus> {
  const { browser, coherence } = invocation.debuggee.revision;
  const reasonMs = await runClassification(invocation, invocation.deadline());
  const report = coherence.report(invocation.timeoutReason);
  await invocation.answer(
    () => ({ ...fieldsOf(invocation, report, reasonMs), parents: largeObject(report.parents()) }),
    function* () {
      yield* treeLines(browser);
      yield* verdictLines(invocation, report);
    },
  );
  return report.complete ? EXIT.answered : EXIT.indefinite;
}

/** Classifies, and finds the structural roots. Returns the time that the classification took. */
export async function runClassification(invocation: Invocation, deadline: number): Promise<number> {
  const job = invocation.start('classification', {});
  await invocation.drive(job, deadline);
  return rounded(job.value() ?? 0);
}

export function fieldsOf(invocation: Invocation, report: CoherenceReport, reasonMs: number) {
  const { logicalAxioms, loadMs } = invocation.debuggee.size();
  return {
    consistent: report.consistent,
    complete: report.complete,
    logicalAxioms,
    unsatisfiable: report.unsatisfiable,
    roots: report.roots,
    reasons: reasonRecordsOf(report.reasons),
    file: invocation.project.ontology.documents[0].file,
    alternatives: invocation.report.alternatives,
    imports: invocation.project.imports,
    warnings: invocation.warnings,
    timings: { loadMs: rounded(loadMs), reasonMs },
  };
}

function* verdictLines(invocation: Invocation, report: CoherenceReport): Generator<Line> {
  const { coherence, causes } = invocation.debuggee.revision;
  const { consistent, complete, unsatisfiable } = report;
  const verdict = verdictOf(report);
  if (consistent === false) {
    yield [styled('bad', `${verdict}.`), ' `talon explain FILE inconsistent` shows why.'];
    const { items, total } = causes.progress.individuals;
    const names = items.map(({ label }) => label).join(', ');
    const more = total > items.length ? ` and ${total - items.length} more` : '';
    if (total > 0) yield `One contradiction involves ${names}${more}.`;
  } else if (unsatisfiable.length > 0) {
    yield styled('bad', `${verdict}:`);
    const roots = new Set(report.roots);
    const labelOf = (iri: string) => coherence.classAt(iri).label;
    for (const iri of roots) yield [`  ${labelOf(iri)}`, styled('strong', '   (root cause)')];
    for (const iri of unsatisfiable) if (!roots.has(iri)) yield `  ${labelOf(iri)}`;
  } else {
    const isSound = report.unsatisfiableProperties.length + report.illTyped.length === 0;
    yield complete && isSound ? styled('good', `${verdict}.`) : `${verdict}.`;
  }
  yield* linesOf(otherFaultBlocks(report));
  yield* reasonLines('More may follow:', report.reasons);
}

/** The inferred hierarchy. A class with several parents has its children listed once. */
function* treeLines(browser: Browser): Generator<Line> {
  const root = browser.root(INFERRED);
  if (!root) return;
  const listed = new Set<number>();
  const stack = [{ node: root, depth: 0 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { entity, equivalents, childCount } = next.node;
    const isRepeat = childCount > 0 && listed.has(entity.id);
    const labels = [entity, ...equivalents].map(({ label }) => label);
    const indent = '  '.repeat(Math.min(next.depth, MAX_INDENT));
    yield [indent, labels.join(' ≡ '), isRepeat ? styled('faint', ' (see above)') : ''];
    if (isRepeat) continue;
    for (const { id } of next.depth === 0 ? [entity] : [entity, ...equivalents]) listed.add(id);
    const { items } = browser.children(INFERRED, entity.id, { offset: 0, count: childCount });
    for (const node of items.toReversed()) stack.push({ node, depth: next.depth + 1 });
  }
  yield '';
}

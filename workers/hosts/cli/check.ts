import { reasonRecordsOf } from '../../api/records';
import type { Coherence, CoherenceReport } from '../../api/coherence';
import type { HierarchyName } from '../../api/types-browsing';
import type { Browser } from '../../api/browser';
import { counted } from '../../api/wording';
import { EXIT, type ExitStatus } from './exit-status';
import { largeObject, rounded } from './json';
import { reasonLines } from './lines';
import type { Session } from './session';
import { styled, type Line } from './terminal';

const INFERRED: HierarchyName = { kind: 'Class', view: 'inferred' };
const MAX_INDENT = 40;

export async function check(session: Session): Promise<ExitStatus> {
  const { report, fields } = await classified(session);
  await session.answer(fields, function* () {
    yield* verdictLines(report, session.debuggee.revision.coherence);
    yield* omissionLines(session);
  });
  if (report.consistent === false || report.unsatisfiable.length > 0) return EXIT.faultFound;
  return report.complete ? EXIT.answered : EXIT.indefinite;
}

export async function classify(session: Session): Promise<ExitStatus> {
  const { browser, coherence } = session.debuggee.revision;
  const { report, fields } = await classified(session);
  await session.answer(
    () => ({ ...fields(), parents: largeObject(report.parents()) }),
    function* () {
      yield* treeLines(browser);
      yield* verdictLines(report, coherence);
      yield* omissionLines(session);
    },
  );
  return report.complete ? EXIT.answered : EXIT.indefinite;
}

async function classified(session: Session) {
  const { coherence } = session.debuggee.revision;
  const showProgress = () =>
    session.streams.err.progress(`Classifying… ${Math.floor(coherence.status.progress * 100)}%`);
  const deadline = session.deadline();
  const start = performance.now();
  const isClassified = await session.drive(coherence.classify(), deadline, showProgress);
  const reasonMs = rounded(performance.now() - start);
  if (isClassified) await session.drive(coherence.findRoots(), deadline);

  const report = coherence.report(session.timeoutReason);
  const { logicalAxioms, loadMs } = session.debuggee.size();
  const fields = () => ({
    consistent: report.consistent,
    complete: report.complete,
    logicalAxioms,
    unsatisfiable: report.unsatisfiable,
    roots: report.roots,
    reasons: reasonRecordsOf(report.reasons),
    file: session.project.ontology.documents[0].file,
    alternatives: session.report.alternatives,
    imports: session.project.imports,
    warnings: session.warnings,
    timings: { loadMs: rounded(loadMs), reasonMs },
  });
  return { report, fields };
}

function* verdictLines(report: CoherenceReport, coherence: Coherence): Generator<Line> {
  const { consistent, complete, unsatisfiable } = report;
  if (consistent === false) {
    yield [styled('bad', 'Inconsistent.'), ' `talon explain FILE inconsistent` shows why.'];
  } else if (unsatisfiable.length > 0) {
    const count = counted(unsatisfiable.length, 'unsatisfiable class', 'unsatisfiable classes');
    yield styled('bad', consistent ? `Consistent, with ${count}:` : `At least ${count}:`);
    const roots = new Set(report.roots);
    const labelOf = (iri: string) => coherence.classAt(iri).label;
    for (const iri of roots) yield [`  ${labelOf(iri)}`, styled('strong', '   (root cause)')];
    for (const iri of unsatisfiable) if (!roots.has(iri)) yield `  ${labelOf(iri)}`;
  } else if (complete) {
    yield styled('good', 'Consistent, and every class is satisfiable.');
  } else {
    yield consistent ? 'Consistent; no unsatisfiable class was found.' : 'No fault was found.';
  }
  yield* reasonLines('More may follow:', report.reasons);
}

/** What the verdict does not cover. */
function* omissionLines({ report, warnings }: Session): Generator<Line> {
  const { missingImports, skipCount } = report;
  if (missingImports.length > 0) {
    yield styled('caution', `This leaves out ${counted(missingImports.length, 'missing import')}:`);
    for (const iri of missingImports) yield `  ${iri}`;
  }
  if (skipCount > 0) {
    const { file, line } = warnings.find(({ skipsAxiom }) => skipsAxiom)!;
    const places = `${counted(skipCount, 'place')}, first at ${file}:${line}`;
    yield styled('caution', `A logical axiom may have been skipped in ${places}.`);
  }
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

import { entitiesNamed, readExpectations } from '../../api/abduction/expectations';
import type { AxiomId, Coverage, EntityView, Expectations, HypothesisView } from '../../api/types';
import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import { counted } from '../../api/wording';
import { readInput, refusingMalformed } from './disk';
import { Refusal } from './exit-status';
import { axiomLine, reasonLines } from './lines';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

/** There are seldom few hypotheses, so without `--timeout` the search still ends. */
const DEFAULT_SECONDS = 10;
/** A comma in quotes or in an IRI separates nothing. */
const LISTED_NAME = /\s*(?:'(?:\\.|[^'\\])*'|"[^"]*"|<[^>]*>)?[^,]*/y;

export interface HypothesisOptions {
  readonly vocabulary?: string;
  readonly forbid?: string;
  readonly expectations?: string;
  readonly limit: number;
}

interface Hypotheses {
  readonly found: readonly HypothesisView[];
  readonly coverage: Coverage;
  /** What cut the search short, as a sentence. */
  readonly cutoff: string | null;
  /** Whether that was `--timeout`. */
  readonly timedOut: boolean;
}

function splitNames(list: string): string[] {
  const names: string[] = [];
  for (let at = 0; at <= list.length; at = LISTED_NAME.lastIndex + 1) {
    LISTED_NAME.lastIndex = at;
    names.push(LISTED_NAME.exec(list)![0].trim());
  }
  return names.filter(Boolean);
}

function namesIn(invocation: Invocation, flag: string, list: string | undefined): EntityView[] {
  if (list === undefined) return [];
  const names = splitNames(list);
  if (names.length === 0) throw new Refusal(`${flag} needs at least one name`);
  return names.flatMap((name) => {
    const entities = entitiesNamed(name, invocation.debuggee.revision.views);
    if (!entities.ok) throw new Refusal(`${flag}: ${entities.error.message}`);
    return entities.value;
  });
}

function storedExpectations(invocation: Invocation, file: string | undefined) {
  if (file === undefined) return { expected: [], permitted: [], forbidden: [] };
  const { views } = invocation.debuggee.revision;
  const read = refusingMalformed(() => readExpectations(readInput(file), views));
  if (!read.ok) throw new Refusal(read.error.message, { file, ...read.error });
  return read.value;
}

/** The query and the flags add to what the file says. */
export function expectationsOf(
  invocation: Invocation,
  query: AxiomId,
  options: HypothesisOptions,
): Expectations {
  const stored = storedExpectations(invocation, options.expectations);
  const idsOf = (items: readonly { id: number }[]) => [...new Set(items.map(({ id }) => id))];
  return {
    expected: idsOf([{ id: query }, ...stored.expected]),
    permitted: idsOf([
      ...stored.permitted,
      ...namesIn(invocation, '--vocabulary', options.vocabulary),
    ]),
    forbidden: idsOf([...stored.forbidden, ...namesIn(invocation, '--forbid', options.forbid)]),
  };
}

export async function findHypotheses(
  invocation: Invocation,
  expectations: Expectations,
  limit: number,
  deadline: number,
): Promise<Hypotheses> {
  const job = invocation.start('hypotheses', expectations);
  const isBounded = Number.isFinite(deadline);
  const end = isBounded ? deadline : performance.now() + DEFAULT_SECONDS * 1000;
  const isInTime = await invocation.drive(job, end, limit || Infinity);
  const result = { found: job.drain(), coverage: job.value()!, timedOut: !isInTime && isBounded };
  if (job.isFinished) return { ...result, cutoff: null };
  if (isInTime) return { ...result, cutoff: 'There may be more; raise --limit to see them.' };
  const reason = invocation.isOver(deadline)
    ? invocation.timeoutReason
    : `${DEFAULT_SECONDS} s have passed`;
  return { ...result, cutoff: `Stopped, as ${reason}; --timeout allows more time.` };
}

export function hypothesisRecord({ found, coverage }: Hypotheses) {
  const { complete, finished, exhaustiveDepth, connectionsListed, summary, reasons } = coverage;
  return {
    hypotheses: found.map(({ axioms }) => axioms.map(axiomRecordOf)),
    hypothesisNotes: found.map(({ connectionMinimal, unconfirmed }) => ({
      connectionMinimal,
      unconfirmed,
    })),
    complete,
    hypothesisSearch: {
      finished,
      exhaustiveDepth,
      connectionsListed,
      summary,
      reasons: reasonRecordsOf(reasons),
    },
  };
}

export function* hypothesisLines({ found, coverage, cutoff }: Hypotheses): Generator<Line> {
  for (const [index, { axioms, connectionMinimal, caveat }] of found.entries()) {
    const kind = connectionMinimal ? ' (a closest link)' : '';
    yield '';
    yield styled(
      'strong',
      `Hypothesis ${index + 1}: add ${counted(axioms.length, 'axiom')}${kind}`,
    );
    for (const axiom of axioms) yield axiomLine(axiom, 1);
    if (caveat !== null) yield `  ${caveat}`;
  }
  yield '';
  if (found.length === 0) yield 'No hypothesis was found.';
  yield coverage.summary;
  if (cutoff !== null) yield cutoff;
  yield* reasonLines('Some checks had no definite answer, because:', coverage.reasons);
}

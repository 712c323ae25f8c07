import type { AxiomId } from '../../api/types/common';
import type { MethodName } from '../../explain/methods/registry';
import { decode } from '../../syntax/decoding/decode';
import { readInput, refusingMalformed } from './disk';
import { Elaboration, type ElaborationOptions } from './elaboration';
import { EnumerationRun } from './enumeration-run';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import type { Session } from './session';

export interface EnumerationOptions extends ElaborationOptions {
  readonly limit: number;
  readonly keep?: readonly string[];
  readonly method: MethodName;
  readonly smallest?: boolean;
}

export function explain(session: Session, query: string, options: EnumerationOptions) {
  return enumerateEach(session, [session.query(query)], options);
}

/** Every line is parsed, and the ontology classified, before the first is answered. */
export async function explainList(session: Session, file: string, options: EnumerationOptions) {
  const lines = refusingMalformed(() => decode(readInput(file))).text.split(/\r\n?|\n/);
  const queries = lines.flatMap((text, at) =>
    text.trim() === '' ? [] : [session.query(text, { file, line: at + 1 })],
  );
  if (queries.length === 0) throw new Refusal('the list holds no query', { file });
  await session.drive(session.debuggee.revision.coherence.classify(), session.deadline());
  return enumerateEach(session, queries, options);
}

async function enumerateEach(
  session: Session,
  queries: readonly AxiomId[],
  options: EnumerationOptions,
): Promise<ExitStatus> {
  const how = {
    of: 'justifications',
    method: options.method,
    smallestFirst: options.smallest,
  } as const;
  if (how.smallestFirst && how.method !== 'auto') {
    throw new Refusal('--smallest has a method of its own; leave out --method');
  }
  const trusted = (options.keep ?? []).map((text) => session.query(text));
  let status: ExitStatus = EXIT.answered;
  for (const query of queries) {
    const elaboration =
      options.laconic || options.proof
        ? new Elaboration(session, { query, trusted }, options)
        : undefined;
    const goal = { unwanted: [query], trusted };
    const run = new EnumerationRun(session, goal, how, options.json ?? false, { elaboration });
    if (!(await run.answer(options.limit || Infinity))) status = EXIT.indefinite;
    if (session.streams.out.closed) break;
  }
  return status;
}

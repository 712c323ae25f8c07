import { axiomRecordOf, reasonRecordsOf } from '../../api/records';
import type { DerivationView, FormulaView, MethodName } from '../../api/types';
import { plainReason } from '../../api/wording';
import { EXIT, type ExitStatus } from './exit-status';
import { derivationLines, formulaLines } from './formula-lines';
import { axiomSpans } from './lines';
import type { Invocation } from './invocation';

/** What is known if the memory runs out. */
const NO_FORMULA: FormulaView = {
  entailed: null,
  complete: false,
  isPaused: true,
  reasons: [],
  formula: { kind: 'or', operands: [] },
  text: 'false',
  abridged: false,
  justificationCount: '0',
};

export interface FormulaOptions {
  readonly method: MethodName;
  readonly keep?: readonly string[];
  /** How many derivations `atms` shows. */
  readonly limit: number;
}

export async function formula(
  invocation: Invocation,
  text: string,
  { method, keep = [], limit }: FormulaOptions,
): Promise<ExitStatus> {
  const { revision } = invocation.debuggee;
  const query = invocation.query(text);
  const trusted = keep.map((each) => invocation.query(each));
  const deadline = invocation.deadline();
  const goal = { unwanted: [query], trusted };
  const job = invocation.start('formula', {
    ...goal,
    method,
    patienceMs: deadline - performance.now(),
  });
  // The job keeps to the time limit itself, and then writes out what it has.
  await invocation.drive(job, Infinity);
  const view = job.value() ?? NO_FORMULA;
  const deriving = invocation.start('derivations', goal);
  const isDerived =
    method !== 'atms' || (await invocation.drive(deriving, deadline, limit || Infinity));
  const derivations = deriving.drain();
  const { entailed, complete, isPaused, abridged, justificationCount } = view;
  const reasons = [...view.reasons];
  if (isPaused || !isDerived) reasons.unshift(plainReason(invocation.timeoutReason));
  const shares = job.page({ offset: 0, count: Infinity }).items;
  await invocation.answer(
    () => ({
      entailed,
      complete,
      formula: view.text,
      abridged,
      justificationCount,
      axioms: shares.map((each) => ({
        ...axiomRecordOf(each.axiom),
        justificationCount: each.justificationCount,
      })),
      ...(method === 'atms' && { derivations: derivations.map(derivationRecordOf) }),
      reasons: reasonRecordsOf(reasons),
    }),
    function* () {
      yield axiomSpans(revision.questions.axiom(query));
      yield* formulaLines({ ...view, reasons }, shares, trusted.length > 0);
      for (const [index, each] of derivations.entries()) yield* derivationLines(each, index);
    },
  );
  return reasons.length === 0 ? EXIT.answered : EXIT.indefinite;
}

function derivationRecordOf({ justification, refutations }: DerivationView) {
  return {
    justification: justification.map(axiomRecordOf),
    refutations:
      refutations?.map((steps) =>
        steps.map(({ depth, tokens, reason, axiom }) => ({
          depth,
          text: tokens.map((token) => token.text).join(''),
          reason,
          axiom: axiom && axiomRecordOf(axiom),
        })),
      ) ?? null,
  };
}

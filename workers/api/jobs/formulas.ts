/** The jobs about all justifications at once. */
import type { Goal } from '../../data/debugging';
import type {
  DerivationView,
  FormulaRequest,
  FormulaView,
  ProbabilityView,
  Share,
} from '../../data/formulas';
import { loadMethod } from '../../explain/methods/registry';
import { chance } from '../../views/wording';
import { countCheaply } from '../formulas/counting';
import { Derivations } from '../formulas/derivations';
import { FormulaReport } from '../formulas/formula-report';
import { FormulaRun } from '../formulas/formula-run';
import { ProbabilityRun, type LikelyJustification } from '../formulas/probability-run';
import { atMost, awaited, ticking, type Job, type Work } from './job';

type Patience = { readonly patienceMs: number };

/** The revision keeps the search for its latest formula. */
function* runFor(
  { unwanted, trusted, method }: FormulaRequest,
  { revision }: Pick<Job, 'revision'>,
) {
  const loaded = method === 'auto' ? undefined : yield* awaited(loadMethod(method));
  const request = { unwanted, trusted, method };
  return revision.formulas.for(request, () => new FormulaRun(revision, request, loaded));
}

/** Rests after so long with what is known then, and takes twice as long when asked for more. */
export function* formula(
  request: FormulaRequest & Patience,
  job: Job<FormulaView, Share>,
): Work<FormulaView> {
  const run = yield* runFor(request, job);
  for (let { patienceMs } = request; ; patienceMs *= 2) {
    yield* atMost(patienceMs, run.advance());
    const report = yield* FormulaReport.of(run);
    job.list((range) => report.shares(range));
    job.show(() => report.view);
    if (!report.view.isPaused) return report.view;
    yield* job.rest();
  }
}

/** How `atms` derives each justification that `formula` has found, the smallest first. */
export function* derivations(goal: Goal, job: Job<true, DerivationView>): Work<true> {
  const run = yield* runFor({ ...goal, method: 'atms' }, job);
  job.countFound();
  let deriver: Derivations | undefined;
  for (const justification of (yield* FormulaReport.of(run)).justifications()) {
    if (justification) {
      yield* job.room();
      deriver ??= new Derivations(run.problem!.module!, job.revision.views);
      job.add(yield* deriver.of(justification));
    }
    yield;
  }
  return true;
}

/** The number of justifications; null unless that is cheap. */
export function count(goal: Goal, job: Job<never, never>): Work<string | null> {
  job.priority = 'background';
  return countCheaply(job.revision, goal);
}

/** It shows a rising bound. After so long it settles for that, and lists the likeliest justifications. */
export function* probability(
  { patienceMs, ...goal }: Goal & Patience,
  job: Job<ProbabilityView, LikelyJustification>,
): Work<ProbabilityView> {
  const run = new ProbabilityRun(job.revision, goal);
  job.value = () => run.view;
  job.stage = () => ({
    doing: `Computing the probability: at least ${chance(run.view.probability)}`,
  });
  yield* ticking(job, atMost(patienceMs, run.advance()));
  if (job.wanted > 0) for (const each of yield* run.justifications(job.wanted)) job.add(each);
  return run.view;
}

import { countCheaply } from '../../api/formulas/counting';
import { Derivations } from '../../api/formulas/derivations';
import { evidenceView } from '../../api/formulas/evidence-view';
import { FormulaReport } from '../../api/formulas/formula-report';
import { FormulaRun } from '../../api/formulas/formula-run';
import { ProbabilityRun } from '../../api/formulas/probability-run';
import type { DerivationView, FormulasWorker } from '../../api/types/formulas';
import type { Task } from '../../runtime/task';
import type { RevisionJobs } from '../revision-jobs';

/** How often a rising probability is reported. */
const REPORT_MS = 200;

/** The latest searches of one revision, each with the key of its request. */
interface Searches {
  formula?: { key: string; run: Promise<FormulaRun> };
  probability?: { key: string; run: ProbabilityRun };
  reported?: { run: FormulaRun; report: FormulaReport; derivations?: Derivations };
}

/** `jobs` gives those of the current revision. */
export function formulaCalls(jobs: () => RevisionJobs): FormulasWorker {
  const all = new WeakMap<RevisionJobs, Searches>();
  const searches = () => all.get(jobs()) ?? all.set(jobs(), {}).get(jobs())!;
  return {
    async formula(job, request, patienceMs) {
      const [own, held, key] = [jobs(), searches(), JSON.stringify(request)];
      if (held.formula?.key !== key)
        held.formula = { key, run: FormulaRun.start(own.revision, request) };
      const run = await held.formula.run;
      function* search() {
        yield* run.advance(patienceMs);
        held.reported = { run, report: yield* FormulaReport.of(run) };
        return held.reported.report.view;
      }
      return own.run(job, search());
    },
    formulaShares: (range) => searches().reported?.report.shares(range) ?? { total: 0, items: [] },
    derivation: (job, index) => jobs().run(job, derivationAt(searches().reported, index)),
    countJustifications: (job, goal) =>
      jobs().runInBackground(job, countCheaply(jobs().revision, goal)),
    evidence: () => evidenceView(jobs().revision),
    probability(job, goal) {
      const [held, key] = [searches(), JSON.stringify(goal)];
      if (held.probability?.key !== key) {
        held.probability = { key, run: new ProbabilityRun(jobs().revision, goal) };
      }
      const { run } = held.probability;
      function* search() {
        yield* run.advance(REPORT_MS);
        return run.view;
      }
      return jobs().run(job, search());
    },
  };
}

function* derivationAt(reported: Searches['reported'], index: number): Task<DerivationView | null> {
  if (reported?.run.request.method !== 'atms') return null;
  const { run, report } = reported;
  let position = 0;
  for (const justification of report.justifications()) {
    if (justification && position++ === index) {
      reported.derivations ??= new Derivations(run.problem!.module!, run.revision.views);
      return yield* reported.derivations.of(justification);
    }
    yield;
  }
  return null;
}

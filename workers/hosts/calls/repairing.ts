import type { RepairingWorker } from '../../api/types/goals';
import type { RevisionJobs } from '../revision-jobs';

/** `jobs` gives those of the current revision. */
export function repairingCalls(jobs: () => RevisionJobs): RepairingWorker {
  const repairs = () => jobs().revision.repairs;
  const tests = () => jobs().revision.tests;
  return {
    findRepairs(job, demands, count) {
      jobs().rightOfWay.claim();
      return jobs().run(job, repairs().searchFor(demands).findUpTo(count));
    },
    hurryRepairs: (demands) => repairs().searchFor(demands).hurry(),
    repairs: (job, demands, range, order) => jobs().run(job, repairs().page(demands, range, order)),
    conflicts: (demands) => repairs().searchFor(demands).conflicts(),
    clashingDemands: (job, demands) => jobs().run(job, repairs().searchFor(demands).clash.run()),
    recheckRepair: (job, demands, removed) => jobs().run(job, repairs().recheck(demands, removed)),
    previewRepair: (job, removed, added) => jobs().run(job, repairs().preview(removed, added)),
    explainLoss: (job, lost) => jobs().run(job, repairs().explainLoss(lost)),
    guide: (job, demands, replies) => jobs().run(job, repairs().guide(demands, replies)),

    runTests: (job, cases) => jobs().run(job, tests().runAll(cases)),
    demandsWith: (job, goal, cases) => jobs().run(job, tests().demandsWith(goal, cases)),
    writeTests: (cases) => tests().write(cases),
    readTests: (file) => tests().read(file),
  };
}

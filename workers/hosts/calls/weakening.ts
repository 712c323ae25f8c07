import type { Demands } from '../../api/types/goals';
import type { WeakeningWorker } from '../../api/types/weakening';
import { applyExchanges, Weakening } from '../../api/weakening/weakening';
import type { EditedSession } from './editing';

export function weakeningCalls(session: () => EditedSession): WeakeningWorker {
  const weakening = (demands: Demands) => new Weakening(session().jobs.revision, demands);
  return {
    proposeRepair: (job, demands, settings) =>
      session().jobs.run(job, weakening(demands).propose(settings)),
    suspects: (job, demands) => session().jobs.run(job, weakening(demands).suspects()),
    alternatives: (job, demands, axiom, family) =>
      session().jobs.run(job, weakening(demands).alternatives(axiom, family)),
    async applyExchanges(job, demands, exchanges, ambition) {
      const task = applyExchanges(session().debuggee, demands, exchanges, ambition);
      return session().afterEdit(await session().jobs.run(job, task));
    },
  };
}

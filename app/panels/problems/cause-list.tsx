import type { CauseView, EffectView } from '../../../workers/api/types';
import { launch } from '../../client/session';
import { useJobList, type JobControls } from '../../client/use-job';
import { EntityList } from '../../widgets/entity-list';
import { ToneIcon } from '../../widgets/notice';
import { counted, number } from '../../widgets/wording';
import { chooseCause, useCauses } from './causes-slice';

export type CausesJob = JobControls<'causes'>;

/** How far the search has come, and the switch between the causes and the `total` that they hit. */
export function CausesLine({ job, total }: { job: CausesJob; total: number | undefined }) {
  const { value: progress, failure, state, retry } = job;
  const showsAll = useCauses((causes) => causes.showsAll);
  const causes = counted(progress?.found ?? 0, 'root cause');
  if (failure !== null) {
    return (
      <p className="problem-line" title={failure}>
        <ToneIcon tone="warning" /> The search for root causes failed
      </p>
    );
  }
  return (
    <div className="problem-line causes-line">
      <p role="status" aria-label="Root causes" aria-busy={state === 'running'}>
        {state === 'running' && <ToneIcon tone="busy" />}
        {progress?.complete
          ? causes
          : progress || state === 'timeout'
            ? `${causes} so far`
            : 'Seeking root causes'}
      </p>
      {state === 'timeout' && (
        <button className="link" title="Go on with the search" onClick={retry}>
          Resume
        </button>
      )}
      {total !== undefined && (
        <button className="link push" onClick={() => useCauses.setState({ showsAll: !showsAll })}>
          {showsAll ? 'Show causes' : total === 1 ? 'Show the class' : `Show all ${number(total)}`}
        </button>
      )}
    </div>
  );
}

export function CauseList({ job }: { job: CausesJob }) {
  const chosen = useCauses((causes) => causes.chosen?.id);
  return (
    <EntityList<CauseView>
      label="Root causes"
      list={useJobList(job)}
      entityOf={({ subjects }) => subjects[0]}
      note={extentOf}
      isMeant={({ id, distinction }) => distinction === null || id === chosen}
      onChoose={(cause) => launch(chooseCause(cause))}
    />
  );
}

function extentOf({ subjects, distinction, effect }: CauseView) {
  const others = subjects.slice(1).map(({ label }) => label);
  return (
    <>
      {others.length > 0 && (
        <span
          className="row-note more-roots"
          title={`Roots with the same cause: ${others.join(', ')}`}
        >
          +{number(others.length)}
        </span>
      )}
      {distinction !== null && (
        <span className="row-note distinction" title={distinction}>
          {distinction}
        </span>
      )}
      {effect && (
        <span className="tag tone-danger push" title={effect.sentence}>
          clears {amountOf(effect)}
        </span>
      )}
    </>
  );
}

/** A range runs from what it clears alone to what it clears once the other causes are mended. */
function amountOf({ cleared, undecided, clearedLast }: EffectView): string {
  if (clearedLast !== null && clearedLast > cleared) {
    return `${number(cleared)}–${number(clearedLast)}`;
  }
  return undecided > 0 ? `≤ ${number(cleared)}` : number(cleared);
}

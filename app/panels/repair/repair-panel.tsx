import { Target } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Demands, Goal } from '../../../workers/api/types';
import { useJob } from '../../client/use-job';
import { useQuestion, useWhy, type Question } from '../../state/question';
import { showTests, useTestCases } from '../../state/test-cases';
import { Notice } from '../../widgets/notice';
import { JobProgress } from '../../widgets/progress';
import { Segmented } from '../../widgets/segmented';
import { StopButton, Unfinished } from '../../widgets/unfinished';
import { UnknownAnswer, WhyNotLink } from '../../widgets/unknown-answer';
import { number, sentence } from '../../widgets/wording';
import { Applied, useApplied } from './applying/applied';
import { stopChecking, useRepair, type RepairMode } from './applying/repair-slice';
import { GuidePanel } from './removal/guide-panel';
import { ListOptions, RemovalPanel } from './removal/removal-panel';
import { Automatic } from './weakening/automatic';
import { ByHand } from './weakening/by-hand';
import './repair.css';

const MODES: readonly { id: RepairMode; label: string; hint: string }[] = [
  { id: 'remove', label: 'Remove', hint: 'Choose among the minimal sets of axioms to remove' },
  { id: 'guide', label: 'Guide me', hint: 'Answer a few questions until one repair is left' },
  {
    id: 'weaken',
    label: 'Weaken',
    hint: 'Replace an axiom by a weaker or corrected one, instead of removing it',
  },
  { id: 'automatic', label: 'Automatic', hint: 'Have one whole repair proposed' },
];

const PANELS = { remove: RemovalPanel, weaken: ByHand, automatic: Automatic };

export function RepairPanel({ goal }: { goal: Goal }) {
  const mode = useRepair((state) => state.mode);
  const { isStale } = useWhy();
  const testCount = useTestCases().length;
  return (
    <>
      <div className="mode-bar">
        <Segmented
          label="How to repair"
          options={MODES}
          current={mode}
          onChange={(id) => useRepair.setState({ mode: id })}
        />
        {mode === 'remove' && <ListOptions />}
        <button
          className="button quiet small"
          title="What else a repair must achieve, keep and leave alone"
          onClick={showTests}
        >
          <Target /> Goal{testCount > 0 && <span className="tag">+{number(testCount)}</span>}
        </button>
      </div>
      <Applying />
      <LastStep />
      {!isStale && <Mode mode={mode} goal={goal} />}
    </>
  );
}

function Mode({ mode, goal }: { mode: RepairMode; goal: Goal }) {
  if (mode === 'guide') return <GuidePanel goal={goal} />;
  const Panel = PANELS[mode];
  return <WithTests goal={goal}>{(demands) => <Panel demands={demands} />}</WithTests>;
}

/** Its content starts afresh whenever the tests change. */
function WithTests({ goal, children }: { goal: Goal; children: (demands: Demands) => ReactNode }) {
  const tests = useTestCases();
  const job = useJob('demands', { goal, tests });
  const { result } = job;
  if (result) return children(result);
  return <Unfinished job={job} doing="Running the tests…" />;
}

function Applying() {
  const checking = useRepair((state) => state.checking);
  const refusal = useRepair((state) => state.refusal);
  if (checking !== null) {
    const stop = <StopButton onStop={stopChecking} />;
    return (
      <Notice tone="busy" title="Checking the repair…" actions={stop}>
        <JobProgress job={checking.key} />
      </Notice>
    );
  }
  return (
    refusal !== null && (
      <Notice tone="warning" title="Nothing was changed" text={sentence(refusal)} />
    )
  );
}

/** The last repair was only a step: something unwanted still follows. */
function LastStep() {
  const applied = useApplied();
  const { isStale } = useWhy();
  if (!applied || isStale) return null;
  return <Applied applied={applied} tone="info" title={(how) => `More must change after ${how}`} />;
}

/** The Repair tab of a question whose answer is unknown, perhaps since the last edit. */
export function UnknownIfRepaired({ question }: { question: Question }) {
  const applied = useApplied();
  const title = (how: string) => `Repaired, as far as is known, by ${how}`;
  return (
    <>
      {applied && <Applied applied={applied} tone="unknown" title={title} />}
      <UnknownAnswer question={question} />
    </>
  );
}

/** The Repair tab of a question that does not hold, perhaps thanks to the last edit. */
export function NothingToRepair({ question }: { question: Question }) {
  const action = question.axiom && <WhyNotLink label="See why not" />;
  const applied = useApplied();
  const isKnown = useQuestion(({ answer }) => answer?.entailed === false);
  if (!applied) {
    const title = isKnown
      ? 'It does not hold, so there is nothing to repair'
      : 'There is nothing to repair in what was loaded';
    return <Notice tone="info" title={title} actions={action} />;
  }
  return (
    <div className="scroller" tabIndex={0}>
      <Applied
        applied={applied}
        tone={isKnown ? 'success' : 'unknown'}
        title={(how) => `Repaired${isKnown ? '' : ', as far as it was loaded,'} by ${how}`}
        action={action}
      />
    </div>
  );
}

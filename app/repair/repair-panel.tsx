import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AxiomView } from '../../workers/api/types';
import type { AxiomSet, Goal } from '../../workers/api/types-debugging';
import { launch, useSession } from '../client/session';
import { AxiomSets } from '../explain/axiom-sets';
import { EnumerationBar } from '../explain/enumeration-bar';
import { undo } from '../shell/history';
import { AxiomLine, useCurrentTokens } from '../widgets/axiom';
import { Notice } from '../widgets/notice';
import { StopButton } from '../widgets/unfinished';
import { counted, sentence } from '../widgets/wording';
import { applyDiagnosis, diagnoses, stopChecking, useRepair } from './repair-slice';

const REMOVED_SHOWN = 5;

function summaryOf({ steps }: AxiomSet): string {
  return steps.length === 1 ? 'remove this axiom' : `remove these ${steps.length} axioms`;
}

export function RepairPanel({ goal }: { goal: Goal }) {
  const { checking, refusal } = useRepair();
  const impossible = diagnoses.use(({ status }) => status?.complete && status.found === 0);
  if (impossible) {
    return <Notice tone="info" title="No repair exists: this holds whichever axioms you remove." />;
  }
  const applyButton = (diagnosis: AxiomSet) => (
    <button
      className="button small"
      disabled={checking !== null}
      onClick={() => launch(applyDiagnosis(goal, diagnosis))}
    >
      Apply
    </button>
  );
  return (
    <>
      <EnumerationBar of={diagnoses} noun="repair" />
      {checking !== null && (
        <Notice
          tone="busy"
          title="Checking the repair…"
          actions={<StopButton onStop={stopChecking} />}
        />
      )}
      {refusal !== null && (
        <Notice tone="warning" title="Nothing was changed">
          <p>{sentence(refusal)}</p>
        </Notice>
      )}
      <AxiomSets of={diagnoses} name="Repair" summary={summaryOf} action={applyButton} />
    </>
  );
}

function RemovedAxiom({ axiom }: { axiom: AxiomView }) {
  return <AxiomLine axiom={{ ...axiom, tokens: useCurrentTokens(axiom) ?? axiom.tokens }} />;
}

/** The Repair tab of a question that does not hold, perhaps thanks to the last edit. */
export function NothingToRepair({ children: action }: { children?: ReactNode }) {
  const applied = useRepair((state) => state.applied);
  const revision = useSession((session) => session.summary.revision);
  if (applied?.revision !== revision) {
    return (
      <Notice
        tone="info"
        title="It does not hold, so there is nothing to repair"
        actions={action}
      />
    );
  }
  const { removed } = applied;
  const actions = (
    <>
      <button className="button" onClick={undo}>
        <Undo2 /> Take it back
      </button>
      {action}
    </>
  );
  return (
    <Notice
      tone="success"
      title={`Repaired by removing ${counted(removed.length, 'axiom')}`}
      actions={actions}
    >
      {removed.slice(0, REMOVED_SHOWN).map((axiom) => (
        <RemovedAxiom key={axiom.id} axiom={axiom} />
      ))}
      {removed.length > REMOVED_SHOWN && <p>And {removed.length - REMOVED_SHOWN} more.</p>}
    </Notice>
  );
}

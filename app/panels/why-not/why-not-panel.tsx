import type { AxiomView } from '../../../workers/api/types';
import { createSlice } from '../../client/session';
import { useJob } from '../../client/use-job';
import { claimsInconsistency } from '../../state/claims';
import { Segmented } from '../../widgets/segmented';
import { AbductionPanel } from './abduction/abduction-panel';
import { ModelPanel } from './model/model-panel';
import { ModelTools } from './model/model-tools';
import { useModelRequest } from './model/why-not-slice';
import './why-not.css';

const PARTS = [
  {
    id: 'model',
    label: 'Counter-example',
    hint: 'A counter-model: a world that your axioms allow, in which it fails',
  },
  {
    id: 'missing',
    label: 'What is missing',
    hint: 'Hypotheses, found by abduction: axioms that would make it hold',
  },
] as const;

const useShown = createSlice<{ part: (typeof PARTS)[number]['id'] }>({ part: 'model' });

export function WhyNotPanel({ axiom }: { axiom: AxiomView }) {
  const chosen = useShown((shown) => shown.part);
  // No hypothesis makes an ontology inconsistent.
  const hasHypotheses = !claimsInconsistency(axiom.tokens);
  const part = hasHypotheses ? chosen : 'model';
  // An element's most specific classes are known only once the ontology is classified.
  const job = useJob('model', useModelRequest(axiom.id), { isLive: true });
  return (
    <>
      <div className="mode-bar">
        <Segmented
          label="How to explain it"
          options={hasHypotheses ? PARTS : PARTS.slice(0, 1)}
          current={part}
          onChange={(id) => useShown.setState({ part: id })}
        />
        {part === 'model' && job.latest?.model && <ModelTools model={job.latest.model} />}
      </div>
      {part === 'model' ? (
        <ModelPanel axiom={axiom} job={job} answer={job.latest} />
      ) : (
        <AbductionPanel axiom={axiom} />
      )}
    </>
  );
}

import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { AxiomId, AxiomView, HypothesisView } from '../../../../workers/api/types';
import { launch } from '../../../client/session';
import { useJob } from '../../../client/use-job';
import { Manchester, Sourced } from '../../../widgets/axiom';
import { Reasons } from '../../../widgets/reasons';
import { Unfinished } from '../../../widgets/unfinished';
import { counted, number } from '../../../widgets/wording';
import { addHypothesis, idsOf } from './abduction-slice';

const MAX_INDENT = 8;

interface Props {
  axioms: readonly AxiomView[];
  expected: readonly AxiomId[];
}

const DETAILS = [
  { label: 'Why it works', hint: 'A justification that uses it', View: Arguments },
  {
    label: 'What else follows',
    hint: 'The subsumptions and types that it would add',
    View: SideEffects,
  },
];

const CHECKED =
  'Checked: it suffices, none of its axioms can go, and it leaves nothing newly unsatisfiable';
const CLOSEST_LINK =
  'It only links classes that the two sides of the question already lead to, and starts from the most specific ones (connection-minimal)';

interface CardProps {
  number: number;
  hypothesis: HypothesisView;
  expected: readonly AxiomId[];
}

export function HypothesisCard({ number: place, hypothesis, expected }: CardProps) {
  const { axioms, connectionMinimal, caveat } = hypothesis;
  const [shown, setShown] = useState<(typeof DETAILS)[number] | null>(null);
  const title = `Hypothesis ${place}`;
  return (
    <article className="card hypothesis" aria-label={title}>
      <div className="card-heading">
        <strong title={caveat ?? CHECKED}>{title}</strong>
        {DETAILS.map((detail) => (
          <button
            key={detail.label}
            className="button small quiet toggle"
            title={detail.hint}
            aria-pressed={shown === detail}
            onClick={() => setShown(shown === detail ? null : detail)}
          >
            {detail.label}
          </button>
        ))}
        <button
          className="button small"
          title={`Add ${counted(axioms.length, 'axiom')} to the ontology`}
          onClick={() => launch(addHypothesis(axioms))}
        >
          <Plus /> Add
        </button>
      </div>
      <div className="hypothesis-body">
        <ul className="hypothesis-axioms">
          {axioms.map(({ id, tokens }) => (
            <li key={id}>
              <Manchester tokens={tokens} />
            </li>
          ))}
        </ul>
        {connectionMinimal && (
          <span className="tag tone-info" title={CLOSEST_LINK}>
            closest link
          </span>
        )}
      </div>
      {caveat !== null && (
        <p className="hypothesis-caveat">
          <span className="tag tone-unknown">not fully checked</span> {caveat}
        </p>
      )}
      {shown && (
        <div className="hypothesis-detail" role="group" aria-label={shown.label}>
          <shown.View axioms={axioms} expected={expected} />
        </div>
      )}
    </article>
  );
}

function Arguments({ axioms, expected }: Props) {
  const job = useJob('hypothesisArguments', { expected, hypothesis: idsOf(axioms) });
  const { result } = job;
  if (result === undefined) {
    return <Unfinished job={job} doing="Finding a justification…" />;
  }
  return result.map(({ conclusion, steps }) => (
    <div key={conclusion.id}>
      <p>
        <Manchester tokens={conclusion.tokens} /> <span className="muted">would follow from</span>
      </p>
      <ol>
        {steps.map(({ axiom, depth, isAssumed }) => (
          <li key={axiom.id} data-assumed={isAssumed}>
            <Sourced
              axiom={isAssumed ? undefined : axiom}
              indent={Math.min(depth, MAX_INDENT) * 12}
            >
              <Manchester tokens={axiom.tokens} />
            </Sourced>
            {isAssumed && <span className="tag tone-info">new</span>}
          </li>
        ))}
      </ol>
    </div>
  ));
}

function SideEffects({ axioms, expected }: Props) {
  const job = useJob('hypothesisConsequences', { expected, hypothesis: idsOf(axioms) });
  const { result } = job;
  if (result === undefined) {
    return <Unfinished job={job} doing="Classifying with it…" />;
  }
  const { items, total, omitsTypes, reasons } = result;
  return (
    <>
      <p className="muted">
        {total === 0
          ? `No other class would get a new direct superclass${omitsTypes ? '' : ', and no individual a new type'}.`
          : `${counted(total, 'further fact')} would follow:`}
      </p>
      {total > 0 && (
        <ul>
          {items.map(({ id, tokens }) => (
            <li key={id}>
              <Manchester tokens={tokens} />
            </li>
          ))}
        </ul>
      )}
      {total > items.length && <p className="muted">And {number(total - items.length)} more.</p>}
      {omitsTypes && (
        <p className="muted">There are too many individuals to compare their types.</p>
      )}
      <Reasons reasons={reasons} />
    </>
  );
}

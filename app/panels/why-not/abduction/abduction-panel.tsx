import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import type { AxiomView, EntityView, Expectations } from '../../../../workers/api/types';
import { useJob, type JobControls } from '../../../client/use-job';
import { PROGRESS } from '../../../widgets/enumeration-bar';
import { Notice, ToneIcon } from '../../../widgets/notice';
import { InlineProgress } from '../../../widgets/progress';
import { Doubts, Reasons } from '../../../widgets/reasons';
import { StopButton } from '../../../widgets/unfinished';
import { counted } from '../../../widgets/wording';
import { idsOf, useAbduction, useFurther } from './abduction-slice';
import { ExpectationsDialog } from './expectations-dialog';
import { HypothesisCard } from './hypothesis-card';
import './abduction.css';

const NAMES_SHOWN = 3;
const BATCH_SIZE = 5;

function listed(names: readonly EntityView[]): string {
  return names.length > NAMES_SHOWN
    ? counted(names.length, 'name')
    : names.map(({ label }) => label).join(', ');
}

interface Props {
  axiom: AxiomView;
  /** Whether the reasoner could neither prove nor refute it. */
  isUnknown?: boolean;
}

export function AbductionPanel({ axiom, isUnknown = false }: Props) {
  const further = useFurther(axiom);
  const { permitted, forbidden } = useAbduction();
  const [isEditing, setEditing] = useState(false);
  const expectations = {
    expected: idsOf([axiom, ...further]),
    permitted: idsOf(permitted),
    forbidden: idsOf(forbidden),
  };
  const subject =
    further.length > 0 ? `this and ${counted(further.length, 'further axiom')}` : 'it';
  return (
    <>
      <div className="abduction-bar">
        <p>
          {isUnknown && 'Whether it holds already is unknown. '}
          Axioms that would make {subject} hold
          {permitted.length > 0 && `, using only ${listed(permitted)}`}
          {forbidden.length > 0 && `, without ${listed(forbidden)}`}.
        </p>
        <button className="button small" onClick={() => setEditing(true)}>
          <SlidersHorizontal /> Goals and vocabulary…
        </button>
      </div>
      <HypothesisList expectations={expectations} />
      {isEditing && (
        <ExpectationsDialog
          question={axiom}
          expectations={expectations}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}

function HypothesisList({ expectations }: { expectations: Expectations }) {
  const range = { offset: 0, count: Infinity };
  const search = useJob('hypotheses', expectations, { limit: BATCH_SIZE, range });
  const { value: coverage, failure, state } = search;
  const found = search.page.items;
  const isEmpty = found.length === 0 && coverage?.finished;
  return (
    <>
      {!isEmpty && failure === null && <SearchBar search={search} />}
      <div className="scroller hypotheses" tabIndex={0}>
        {found.map((hypothesis, index) => (
          <HypothesisCard
            key={idsOf(hypothesis.axioms).join()}
            number={index + 1}
            hypothesis={hypothesis}
            expected={expectations.expected}
          />
        ))}
        {!isEmpty && coverage && state !== 'running' && (
          <p className="hypothesis-coverage">{coverage.summary}</p>
        )}
        {isEmpty && (
          <Notice
            tone={coverage.reasons.length > 0 ? 'unknown' : 'info'}
            title="No hypothesis was found"
          >
            <p>{coverage.summary}</p>
            <Reasons reasons={coverage.reasons} />
          </Notice>
        )}
        {!isEmpty && coverage && state !== 'running' && (
          <Doubts title="Some checks had no definite answer, because…" reasons={coverage.reasons} />
        )}
        {failure !== null && <Notice tone="danger" title="The reasoner failed" text={failure} />}
      </div>
    </>
  );
}

function SearchBar({
  search: { id, found, state, more, stop },
}: {
  search: JobControls<'hypotheses'>;
}) {
  return (
    <div className="enumeration-bar">
      <p role="status" aria-label="Hypotheses" aria-busy={state === 'running'}>
        {state === 'running' && <ToneIcon tone="busy" />}
        <strong>{counted(found, 'hypothesis', 'hypotheses')}</strong>{' '}
        <InlineProgress
          job={id}
          otherwise={state === 'finished' ? 'the search has ended' : PROGRESS[state]}
        />
      </p>
      {state === 'running' && <StopButton onStop={stop} />}
      {(state === 'limit' || state === 'stopped') && (
        <button className="button small" onClick={() => more()}>
          Find more
        </button>
      )}
    </div>
  );
}

import { memo, useDeferredValue } from 'react';
import type { AxiomId, AxiomSet, Step } from '../../../workers/api/types';
import { SETS_PER_PAGE, useQuestion, useWhy } from '../../state/question';
import { Sourced } from '../../widgets/axiom';
import { JustificationsEnd } from '../../widgets/enumeration-bar';
import { openAtFirst, useFolding } from '../../widgets/folding';
import { NumberedRow } from '../../widgets/numbered-row';
import { chance, probabilityOfAll, useHasProbabilities } from '../../widgets/probability/evidence';
import { ProbabilityTag } from '../../widgets/probability/probability-tag';
import { counted, number } from '../../widgets/wording';
import { CopyJustifications } from './copy-justifications';
import { LaconicAxiom, LaconicScope } from './laconic';
import { useIsOverlaid, useOverlay } from './use-why-graph';

/** So many rows of a set are drawn at once. The rest follow without holding up the page. */
const ROWS_IN_SIGHT = 16;
const MAX_INDENT = 6;

/** One page of justifications. `common` has the axioms proved to be in every one. */
export function AxiomSets({ common }: { common: readonly AxiomId[] }) {
  const { items, total, offset } = useWhy().page;
  const sets = items.slice(0, SETS_PER_PAGE);
  const round = useQuestion((state) => state.round);
  const hasProbabilities = useHasProbabilities();
  const opened = openAtFirst(sets.map(({ steps }) => steps.length));
  return (
    <div key={`${round} ${offset}`} className="scroller sets" tabIndex={0}>
      {sets.map((set, position) => (
        <SetCard
          key={set.index}
          set={set}
          common={common}
          found={total}
          hasProbabilities={hasProbabilities}
          startsOpen={position < opened}
        />
      ))}
      <JustificationsEnd />
    </div>
  );
}

interface CardProps {
  set: AxiomSet;
  common: readonly AxiomId[];
  /** Occurrences are out of so many. */
  found: number;
  hasProbabilities: boolean;
  startsOpen: boolean;
}

const SetCard = memo(function SetCard({
  set,
  common,
  found,
  hasProbabilities,
  startsOpen,
}: CardProps) {
  const { index, steps } = set;
  const isOverlaid = useIsOverlaid();
  const focused = useQuestion((state) => state.current === index);

  const title = `Justification ${number(index + 1)}`;
  const focus = () => useQuestion.setState({ current: index });
  const showAlone = () => {
    focus();
    useOverlay.setState({ isOn: false });
  };
  const { shown, fold, more } = useFolding(title, steps.length, startsOpen, focus);
  const mounted = Math.max(useDeferredValue(shown, 0), ROWS_IN_SIGHT);
  return (
    <article className="card" aria-label={title} data-focused={focused}>
      <div className="card-heading">
        {fold}
        <h3>{title}</h3>
        <span className="muted">
          {counted(steps.length, 'axiom')}
          {hasProbabilities && ` · p ${chance(probabilityOfAll(steps.map(({ axiom }) => axiom)))}`}
        </span>
        <span className="push">
          {focused && !isOverlaid ? (
            <span className="source">in the graph</span>
          ) : (
            <button className="button quiet small" onClick={showAlone}>
              {isOverlaid ? 'Show alone' : 'Show in graph'}
            </button>
          )}
        </span>
        <CopyJustifications only={set} common={common} />
      </div>
      {shown > 0 && (
        <LaconicScope steps={steps}>
          <ol onClickCapture={focus}>
            {steps.slice(0, Math.min(shown, mounted)).map((step, at) => (
              <StepRow
                key={step.axiom.id}
                step={step}
                position={at + 1}
                found={found}
                inAll={common.includes(step.axiom.id)}
                follow={focused}
              />
            ))}
          </ol>
        </LaconicScope>
      )}
      {more}
    </article>
  );
});

interface RowProps {
  step: Step;
  position: number;
  found: number;
  inAll: boolean;
  follow: boolean;
}

function StepRow({ step, position, found, inAll, follow }: RowProps) {
  const { axiom, occurrences } = step;
  const tags = (
    <>
      <ProbabilityTag axiom={axiom} />
      {found > 1 && (
        <span
          className={inAll ? 'tag tone-info' : 'tag'}
          title={
            inAll
              ? 'Proved: every one that exists holds this axiom'
              : `It is in ${number(occurrences)} of the ${number(found)} found`
          }
        >
          in {inAll ? 'all' : number(occurrences)}
        </span>
      )}
    </>
  );
  return (
    <NumberedRow axiom={axiom.id} position={position} follow={follow}>
      <Sourced axiom={axiom} tags={tags} indent={Math.min(step.depth, MAX_INDENT) * 12}>
        <LaconicAxiom axiom={axiom} />
        {axiom.label && <span className="step-label">{axiom.label}</span>}
      </Sourced>
    </NumberedRow>
  );
}

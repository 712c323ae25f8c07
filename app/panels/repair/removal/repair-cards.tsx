import { ThumbsDown, ThumbsUp } from 'lucide-react';
import { useEffect } from 'react';
import type { AxiomView, Demands, RepairView } from '../../../../workers/api/types';
import { launch } from '../../../client/session';
import { useSelection } from '../../../state/selection';
import { addTests, isSameTest, removeTest, useTestCases } from '../../../state/test-cases';
import { Manchester, Sourced } from '../../../widgets/axiom';
import { openAtFirst, useFolding } from '../../../widgets/folding';
import { Notice } from '../../../widgets/notice';
import { NumberedRow } from '../../../widgets/numbered-row';
import {
  chance,
  probabilityOfNone,
  useHasProbabilities,
} from '../../../widgets/probability/evidence';
import { ProbabilityTag } from '../../../widgets/probability/probability-tag';
import { Reasons } from '../../../widgets/reasons';
import { counted, number, sentence } from '../../../widgets/wording';
import { Preview } from '../applying/preview';
import { applyDiagnosis, useRepair } from '../applying/repair-slice';
import { CorrectionOffer } from '../weakening/corrections';
import { idsOf, useReviews, type Review } from './use-reviews';

interface Props {
  demands: Demands;
  repairs: readonly RepairView[];
  /** Whether their axioms can be marked right or wrong. */
  isMarkable?: boolean;
}

export function RepairCards({ demands, repairs, isMarkable = false }: Props) {
  const reviews = useReviews(demands, repairs);
  const hasProbabilities = useHasProbabilities();
  useEffect(() => {
    useSelection.setState(({ repair }) => ({
      repair: repairs.find(({ index }) => index === repair?.index) ?? repairs.at(0) ?? null,
    }));
  }, [repairs]);
  useEffect(() => () => useSelection.setState({ repair: null }), []);
  const opened = openAtFirst(repairs.map(({ axioms }) => axioms.length));
  return repairs.map((repair, position) => (
    <RepairCard
      key={repair.index}
      demands={demands}
      repair={repair}
      review={reviews.get(repair.index) ?? {}}
      isMarkable={isMarkable}
      likelihood={hasProbabilities ? probabilityOfNone(repair.axioms) : undefined}
      opensAtFirst={position < opened}
    />
  ));
}

interface CardProps {
  demands: Demands;
  repair: RepairView;
  review: Review;
  isMarkable: boolean;
  likelihood: number | undefined;
  opensAtFirst: boolean;
}

function RepairCard({ demands, repair, review, isMarkable, likelihood, opensAtFirst }: CardProps) {
  const { index, axioms } = repair;
  const { recheck, preview } = review;

  const key = idsOf(repair).join();
  const isPreviewed = useRepair((state) => state.previewed === key);
  const isChecking = useRepair((state) => state.checking !== null);
  const isInFocus = useSelection((state) => state.repair?.index === index);
  const isInGraph = useRepair((state) => state.showsGraph) && isInFocus;
  const title = `Repair ${number(index + 1)}`;
  const { shown, fold, more } = useFolding(title, axioms.length, opensAtFirst);
  return (
    <article
      className="card repair"
      aria-label={title}
      data-focused={isInGraph}
      onClickCapture={() => useSelection.setState({ repair })}
    >
      <div className="card-heading">
        {fold}
        <h3>{title}</h3>
        <span className="muted">
          remove {axioms.length === 1 ? 'this axiom' : `${axioms.length} axioms`}
          {preview && ` · affects ${counted(preview.affected, 'class', 'classes')}`}
        </span>
        <button
          className="button quiet small push"
          aria-expanded={isPreviewed}
          onClick={() => useRepair.setState({ previewed: isPreviewed ? null : key })}
        >
          Preview
        </button>
        <button
          className="button small"
          title={recheck ? undefined : 'It is being checked on the whole ontology'}
          disabled={isChecking || recheck?.refusal !== null}
          onClick={() => launch(applyDiagnosis(demands, repair))}
        >
          Apply
        </button>
      </div>
      {repair.why !== null && <p className="likelihood">{repair.why}</p>}
      {shown > 0 && likelihood !== undefined && (
        <p className="likelihood">
          Likelihood {chance(likelihood)}:{' '}
          {likelihood === 0
            ? 'it removes a certain axiom'
            : 'the probability that what it removes is wrong'}
        </p>
      )}
      {shown > 0 && (
        <ol>
          {axioms.slice(0, shown).map((axiom, at) => (
            <AxiomRow key={axiom.id} axiom={axiom} position={at + 1} isMarkable={isMarkable} />
          ))}
        </ol>
      )}
      {more}
      {recheck?.refusal && (
        <Notice
          tone="danger"
          title="It failed the check on the whole ontology"
          text={sentence(recheck.refusal)}
        />
      )}
      {recheck && recheck.reasons.length > 0 && (
        <details className="repair-doubts">
          <summary>It is not proved that this suffices</summary>
          <Reasons reasons={recheck.reasons} />
        </details>
      )}
      {isPreviewed && <Preview removed={idsOf(repair)} />}
      {shown > 0 && <CorrectionOffer demands={demands} axioms={idsOf(repair)} />}
    </article>
  );
}

function AxiomRow(props: { axiom: AxiomView; position: number; isMarkable: boolean }) {
  const { axiom, position, isMarkable } = props;
  return (
    <NumberedRow axiom={axiom.id} position={position}>
      <Sourced axiom={axiom} tags={<ProbabilityTag axiom={axiom} />}>
        <Manchester tokens={axiom.tokens} />
        {axiom.label && <span className="step-label">{axiom.label}</span>}
      </Sourced>
      {isMarkable && <MarkButton axiom={axiom} kind="trusted" />}
      {isMarkable && <MarkButton axiom={axiom} kind="unwanted" />}
    </NumberedRow>
  );
}

const MARKS = {
  trusted: { Icon: ThumbsUp, label: 'Mark as right', hint: 'It is right: no repair may remove it' },
  unwanted: {
    Icon: ThumbsDown,
    label: 'Mark as wrong',
    hint: 'It is wrong: every repair must end it',
  },
};

function MarkButton({ axiom, kind }: { axiom: AxiomView; kind: keyof typeof MARKS }) {
  const { Icon, label, hint } = MARKS[kind];
  const test = { kind, subject: axiom.functional };
  const isMarked = useTestCases().some((each) => isSameTest(each, test));
  const toggle = () => {
    if (isMarked) return removeTest(test);
    if (kind === 'trusted') removeTest({ ...test, kind: 'unwanted' });
    useRepair.setState({ marked: { axiom, test } });
    addTests([test]);
  };
  return (
    <button
      className="mark"
      aria-label={label}
      title={hint}
      aria-pressed={isMarked}
      onClick={toggle}
    >
      <Icon />
    </button>
  );
}

import { Undo2 } from 'lucide-react';
import type {
  Demands,
  Goal,
  GuidanceView,
  GuideAnswer,
  GuideQuestion,
} from '../../../../workers/api/types';
import { useJob } from '../../../client/use-job';
import { addTests, removeTest, useTestCases } from '../../../state/test-cases';
import { AxiomLine } from '../../../widgets/axiom';
import { IconButton } from '../../../widgets/icon-button';
import { Notice } from '../../../widgets/notice';
import { Doubts } from '../../../widgets/reasons';
import { Section } from '../../../widgets/section';
import { ProbabilityTag } from '../../../widgets/probability/probability-tag';
import { Unfinished } from '../../../widgets/unfinished';
import { counted } from '../../../widgets/wording';
import { useRepair } from '../applying/repair-slice';
import { NoRepair } from './no-repair';
import { RepairCards } from './repair-cards';

const ANSWERS = [
  { answer: 'yes', label: 'Yes', tone: 'tone-success' },
  { answer: 'no', label: 'No', tone: 'tone-danger' },
  { answer: 'skip', label: 'Skip', tone: '' },
] as const;

/** `demands` include the answers. */
type Guided = GuidanceView & { readonly demands: Demands };

function give(question: GuideQuestion, answer: GuideAnswer['answer']): void {
  if (answer === 'skip') {
    return useRepair.setState(({ skipped }) => ({ skipped: [...skipped, question] }));
  }
  const ifRight = question.asserted ? 'trusted' : 'wanted';
  const kind = answer === 'yes' ? ifRight : 'unwanted';
  addTests([{ kind, subject: question.axiom.functional, isAnswer: true }]);
}

function takeBack({ question, test }: GuideAnswer): void {
  if (test) removeTest(test);
  useRepair.setState(({ skipped }) => ({ skipped: skipped.filter((each) => each !== question) }));
}

/** After an edit, a yes may be about something that no longer follows, and so is no demand. */
function repliesOf(answers: readonly GuideAnswer[], { wanted = [], trusted }: Demands) {
  return answers
    .map(({ question, answer }) => ({ axiom: question.axiom.id, answer }))
    .filter(({ axiom, answer }) => answer !== 'yes' || [...wanted, ...trusted].includes(axiom));
}

export function GuidePanel({ goal }: { goal: Goal }) {
  const tests = useTestCases();
  const given = useJob(
    'answers',
    tests.filter(({ isAnswer }) => isAnswer),
  );
  const skipped = useRepair((state) => state.skipped);
  const answers: GuideAnswer[] = [
    ...(given.latest ?? []),
    ...skipped.map((question) => ({ question, answer: 'skip' as const })),
  ];
  // The guide narrows the repairs of the goal as it was before the answers.
  const before = useJob('demands', { goal, tests: tests.filter(({ isAnswer }) => !isAnswer) });
  const now = useJob('demands', { goal, tests });
  const replies = given.result && now.result && repliesOf(answers, now.result);
  const guide = useJob(
    'guide',
    before.result && replies ? { demands: before.result, replies } : null,
  );
  return (
    <div className="scroller guide" tabIndex={0}>
      {guide.result && now.result ? (
        <NextStep guided={{ ...guide.result, demands: now.result }} />
      ) : (
        <div className="guide-waiting">
          <Unfinished
            job={[before, now, given].find(({ result }) => !result) ?? guide}
            doing="Choosing a question…"
          />
        </div>
      )}
      {answers.length > 0 && (
        <Section title="Your answers" count={answers.length}>
          <ul>
            {answers.toReversed().map((answered) => (
              <AnswerRow key={answered.question.axiom.id} answered={answered} />
            ))}
          </ul>
          <p className="muted">Each yes and no is kept as a test, under Goal.</p>
        </Section>
      )}
    </div>
  );
}

function NextStep({ guided }: { guided: Guided }) {
  const { question, remaining, isWhole, repairs, demands } = guided;
  const left = `${isWhole ? '' : 'At least '}${counted(remaining, 'repair')} left`;
  if (question) return <QuestionCard question={question} left={left} />;
  if (remaining === 0 && guided.reasons.length === 0) return <NoRepair demands={demands} />;
  return (
    <>
      {remaining === 1 && <Notice tone="success" title="One repair is left" />}
      {remaining > 1 && (
        <Notice tone="info" title={left}>
          <p>Only the questions that you skipped tell them apart.</p>
        </Notice>
      )}
      <RepairCards demands={demands} repairs={repairs} />
      <Doubts title="There may be other repairs, because…" reasons={guided.reasons} />
    </>
  );
}

/** The last card took the focus with it. */
function takeLostFocus(card: HTMLElement | null): void {
  if (document.activeElement?.contains(card)) card?.focus();
}

function QuestionCard({ question, left }: { question: GuideQuestion; left: string }) {
  return (
    <div
      ref={takeLostFocus}
      className="guide-question"
      role="group"
      aria-label="Question"
      tabIndex={-1}
    >
      <p className="muted">{left}</p>
      <h3>{question.english}</h3>
      <AxiomLine axiom={question.axiom} tags={<ProbabilityTag axiom={question.axiom} />} />
      <div className="actions">
        {ANSWERS.map(({ answer, label }) => (
          <button
            key={answer}
            className={answer === 'skip' ? 'button quiet' : 'button'}
            onClick={() => give(question, answer)}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

function AnswerRow({ answered }: { answered: GuideAnswer }) {
  const { label, tone } = ANSWERS.find(({ answer }) => answer === answered.answer)!;
  return (
    <li className="guide-answer">
      <span className={`tag ${tone}`}>{label}</span>
      <span>{answered.question.english}</span>
      <IconButton icon={Undo2} label="Take this answer back" onClick={() => takeBack(answered)} />
    </li>
  );
}

import type {
  Answer,
  AxiomView,
  Goal,
  MethodName,
  TextError,
  WhyRequest,
} from '../../workers/api/types';
import { createHeldSlice, holdRendering, resumeRendering } from '../client/held-slice';
import { Job, type JobView } from '../client/job';
import { api, createSlice } from '../client/session';
import { useControls } from '../client/use-job';
import { claimsInconsistency } from './claims';
import { selectAxiom } from './selection';
import type { Follower } from './steps';

export const SETS_PER_PAGE = 10;
export const FIRST_SETS = { offset: 0, count: SETS_PER_PAGE };
/** How many results are sought before the user is asked whether to go on. */
export const BATCH = 20;

export interface Question {
  /** Null asks whether any class is unsatisfiable. */
  readonly axiom: AxiomView | null;
  readonly goal: Goal;
}

interface QuestionState {
  readonly question: Question | null;
  /** Grows whenever a question is asked or forgotten, but not when an edit has it asked again. */
  readonly round: number;
  readonly tab: string;
  /** It decides the question, and seeks the justifications. */
  readonly job: Job<'why'> | null;
  /** Null while the reasoner decides. After an edit, the earlier one stays until the next comes. */
  readonly answer: Answer | null;
  /** The index of the justification in focus. */
  readonly current: number;
  /** Whether justifications come in order of size. */
  readonly smallestFirst: boolean;
  /** It holds for this question only. The order of size has a method of its own. */
  readonly method: MethodName;
}

export const useQuestion = createHeldSlice<QuestionState>({
  question: null,
  round: 0,
  tab: 'why',
  job: null,
  answer: null,
  current: 0,
  smallestFirst: false,
  method: 'auto',
});

/** What is in the Ask field. Apart from the question, so that typing is never held back. */
export const useAskText = createSlice<{ text: string; error: TextError | null }>({
  text: '',
  error: null,
});

/** The job of the open question, with the report of its search and the justification in focus. */
export function useWhy() {
  const why = useControls(useQuestion((state) => state.job));
  const current = useQuestion((state) => state.current);
  const search = why.value && 'axiom' in why.value ? why.value.search : undefined;
  return { ...why, search, focused: why.page.items.find(({ index }) => index === current) };
}

/** A question that the worker has yet to read. The open one stays until it has. */
let posed: Job<'why'> | undefined;

/** Resolves with the question, unless the query is a text that spells none. */
export function ask(query: WhyRequest['query'], tab = 'why'): Promise<Question | undefined> {
  if (typeof query === 'object') useAskText.setState({ text: query.text, error: null });
  posed?.release();
  return new Promise((resolve) => {
    const onReport = (view: JobView<'why'>) => {
      if (posed === job) resolve(adopt(job, view, tab));
      if (useQuestion.getState().job === job) settle(view);
    };
    const job = (posed = new Job(
      'why',
      { query, smallestFirst: useQuestion.getState().smallestFirst },
      { limit: limitFor(tab), range: FIRST_SETS, isReady: (why) => 'answer' in why, onReport },
    ));
  });
}

/** Justifications are sought only while a tab that shows them is in view. */
function limitFor(tab: string): number {
  return tab === 'why' || tab === 'proof' ? BATCH : 0;
}

function adopt(job: Job<'why'>, { value, failure }: JobView<'why'>, tab: string) {
  posed = undefined;
  const { query } = job.request;
  if (!value || 'error' in value) {
    job.release();
    const error = value?.error ?? { message: failure ?? 'it was stopped', start: 0, end: 0 };
    if (typeof query !== 'object' || useAskText.getState().text === query.text) {
      useAskText.setState({ error });
    }
    return undefined;
  }
  const { axiom } = value;
  const question: Question = {
    axiom,
    goal: { unwanted: [axiom?.id ?? 'incoherent'], trusted: [] },
  };
  // Its id still means the same after an edit; its text may not.
  job.request = { ...job.request, query: question.goal.unwanted[0] };
  // The question appears in the Ask field too, ready to be varied.
  if (axiom) {
    const text = claimsInconsistency(axiom.tokens) ? 'inconsistent' : axiom.text;
    const typed = useAskText.getState().text;
    if (typeof query !== 'object' || typed === query.text)
      useAskText.setState({ text, error: null });
  } else if (useAskText.getState().text === useQuestion.getState().question?.axiom?.text) {
    useAskText.setState({ text: '', error: null });
  }
  if (tab === 'why') holdRendering();
  const { smallestFirst } = useQuestion.getState();
  forgetQuestion();
  useQuestion.setState({ question, job, tab, smallestFirst });
  return question;
}

function settle({ value, state, page }: JobView<'why'>): void {
  const answer = (value && 'axiom' in value && value.answer) || null;
  const { answer: earlier, current } = useQuestion.getState();
  if (JSON.stringify(answer) !== JSON.stringify(earlier)) useQuestion.setState({ answer });
  if (current >= page.total && current > 0) turnTo(0);
  if (state !== 'running' || page.items.length > 0) resumeRendering();
}

/** The job runs again once the step is shown, and then asks about the same entities. */
export const followQuestion: Follower = async () => {
  const { question, job } = useQuestion.getState();
  const { text: typed } = useAskText.getState();
  const axiom = question?.axiom && (await api().followAxiom(question.axiom.id));
  const text = typed && (await api().followText(typed));
  return () => {
    if (text !== typed && useAskText.getState().text === typed) {
      useAskText.setState({ text, error: null });
    }
    if (!axiom || !job || useQuestion.getState().question !== question) return;
    if (axiom.id === question.axiom?.id) return;
    job.request = { ...job.request, query: axiom.id };
    useQuestion.setState({ question: { axiom, goal: { ...question.goal, unwanted: [axiom.id] } } });
  };
};

export function askAgain(): void {
  const { question, tab } = useQuestion.getState();
  if (question) void ask(question.goal.unwanted[0], tab);
}

export function forgetQuestion(): void {
  const { job, round } = useQuestion.getState();
  job?.release();
  selectAxiom(null);
  useQuestion.setState({ ...useQuestion.getInitialState(), round: round + 1 });
}

export function showTab(tab: string): void {
  const { job } = useQuestion.getState();
  useQuestion.setState({ tab });
  if (!job) return;
  const limit = limitFor(tab);
  job.options = { ...job.options, limit };
  const { found, state } = job.view;
  if (limit > 0 && found === 0 && state !== 'stopped') job.more();
}

export function turnTo(page: number): void {
  const offset = page * SETS_PER_PAGE;
  useQuestion.setState({ current: offset });
  useQuestion.getState().job?.show({ offset, count: SETS_PER_PAGE });
}

export function seekBy(how: Pick<QuestionState, 'smallestFirst' | 'method'>): void {
  const { job } = useQuestion.getState();
  useQuestion.setState(how);
  if (!job) return;
  turnTo(0);
  job.request = { ...job.request, ...how };
  job.restart();
}

/** The jobs that say why something holds. */
import type { AxiomId, AxiomView } from '../../data/common';
import type {
  AxiomSet,
  Goal,
  SearchReport,
  SetsRequest,
  Why,
  WhyRequest,
} from '../../data/debugging';
import type { MethodProgress, MethodRun } from '../../data/methods';
import type { ModuleRequest, ModuleSummary } from '../../data/modules';
import { METHOD_NAMES, METHODS } from '../../explain/methods/registry';
import { messageOf, plainReason } from '../../views/wording';
import { agreementOf } from '../explaining/agreement';
import type { Enumeration } from '../explaining/enumeration';
import { atMost, awaited, ticking, type Job, type Work } from './job';

const UNKNOWN: SearchReport = { entailed: null, complete: false, reasons: [] };
/** How long a question may take to pose before the reasoner is asked for the verdict alone. */
const PATIENCE_MS = 1000;
const SEEKING = {
  justifications: 'Looking for justifications',
  diagnoses: 'Looking for diagnoses',
};

/** Reads a question, decides it, and seeks as many justifications as are wanted. */
export function* why({ query, ...how }: WhyRequest, job: Job<Why, AxiomSet>): Work<Why> {
  job.priority = 'urgent';
  const { questions, coherence } = job.revision;
  const read = typeof query === 'object' ? questions.parse(query.text) : { value: query };
  if ('error' in read) return { error: read.error };
  const asked = read.value;
  const axiom = asked === 'incoherent' ? null : questions.axiom(asked);
  job.show(() => ({ axiom }));
  const answer = yield* axiom ? questions.askOfOwnNames(axiom.id) : coherence.askIfIncoherent();
  if (!answer.entailed) return { axiom, answer };
  job.show(() => ({ axiom, answer }));

  yield* job.room();
  job.countFound(SEEKING.justifications);
  const goal = { unwanted: [asked], trusted: [] };
  const enumeration = yield* questions.pose(goal, { of: 'justifications', ...how });
  const report = () => ({ axiom, answer, search: enumeration.report });
  job.value = report;
  job.list((range) => enumeration.page(range));
  yield* enumerate(enumeration, job);
  return report();
}

/** Justifications or diagnoses, each as the ids of its axioms. */
export function* sets(
  request: SetsRequest,
  job: Job<SearchReport, readonly AxiomId[]>,
): Work<SearchReport> {
  job.show(() => UNKNOWN);
  job.countFound(SEEKING[request.of]);
  const { questions } = job.revision;
  const posing = questions.pose(request, request);
  const posed = yield* atMost(PATIENCE_MS, posing);
  // The verdict comes sooner than a module that is slow to find. A chosen method gives its own.
  const isByDefault = (request.method ?? 'auto') === 'auto';
  const holds = !posed && isByDefault && (yield* holdsAny(request, job));
  const withVerdict = (report: SearchReport) => (holds ? { ...report, entailed: true } : report);
  job.show(() => withVerdict(UNKNOWN));
  const enumeration = posed?.value ?? (yield* posing);
  job.show(() => withVerdict(enumeration.report));
  yield* enumerate(enumeration, job, (set) => {
    enumeration.forget();
    job.add(set);
  });
  return withVerdict(enumeration.report);
}

function* holdsAny({ unwanted }: Goal, { revision }: Pick<Job, 'revision'>): Work<boolean> {
  for (const id of unwanted) {
    if (id !== 'incoherent' && (yield* revision.questions.ask(id)).entailed) return true;
  }
  return false;
}

function* enumerate(
  enumeration: Enumeration,
  job: Pick<Job, 'pinpoint' | 'room' | 'tick'>,
  onSet?: (set: number[]) => void,
): Work<void> {
  const pinpointer = yield* awaited(job.pinpoint(enumeration.order));
  const deliver = (set: number[]) => {
    enumeration.add(set);
    onSet?.(set);
  };
  const onProved = (ids: readonly number[]) => enumeration.prove(ids) && job.tick();
  for (;;) {
    const outcome = yield* pinpointer.take(yield* job.room(), deliver, onProved);
    if (outcome) return enumeration.finish(outcome);
  }
}

/** Runs the methods one after another, so that they do not slow each other down. */
export function* compareMethods(
  { goal, limit, timeoutMs }: { goal: Goal; limit: number; timeoutMs: number },
  job: Job<MethodRun[], never>,
): Work<MethodRun[]> {
  const ended: { found: readonly (readonly number[])[]; complete: boolean }[] = [];
  const progresses: (() => MethodProgress)[] = [];
  let agreements = agreementOf(ended);
  const runs = () =>
    METHOD_NAMES.map((name, at) => {
      const progress = progresses.at(at)?.();
      return { name, logic: METHODS[name].logic, progress, agreement: agreements.at(at) };
    });

  job.stage = () => ({ done: ended.length, total: METHOD_NAMES.length });
  for (const method of METHOD_NAMES) {
    const start = performance.now();
    let enumeration: Enumeration | undefined;
    let release: (() => void) | undefined;
    let firstMs: number | null = null;
    let end: (Pick<MethodProgress, 'state' | 'allMs'> & Partial<SearchReport>) | undefined;
    progresses.push(() => ({
      ...(enumeration?.report ?? UNKNOWN),
      state: 'running',
      found: enumeration?.count ?? 0,
      firstMs,
      allMs: performance.now() - start,
      ...end,
    }));
    job.show(runs);
    const search = function* (): Work<'limit' | 'finished'> {
      const own = yield* job.revision.questions.pose(goal, { of: 'justifications', method });
      enumeration = own;
      const pinpointer = yield* awaited(job.pinpoint(own.order));
      release = () => pinpointer.release?.();
      const outcome = yield* pinpointer.take(limit, (set) => {
        firstMs ??= performance.now() - start;
        own.add(set);
      });
      if (outcome) own.finish(outcome);
      return outcome ? 'finished' : 'limit';
    };
    try {
      const state = (yield* ticking(job, atMost(timeoutMs, search())))?.value ?? 'timeout';
      end = { state, allMs: performance.now() - start };
    } catch (error) {
      end = {
        state: 'failed',
        allMs: performance.now() - start,
        reasons: [plainReason(messageOf(error))],
      };
    }
    release?.();
    ended.push({ found: enumeration?.found ?? [], complete: enumeration?.isExhausted ?? false });
    agreements = agreementOf(ended);
  }
  return runs();
}

/** The part of the ontology that can matter to a query. Its items are its axioms. */
export function* module(request: ModuleRequest, job: Job<never, AxiomView>): Work<ModuleSummary> {
  const { modules } = job.revision;
  const summary = yield* modules.extract(request);
  job.list((range) => modules.axioms(request, range));
  return summary;
}

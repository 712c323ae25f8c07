/** Decides who is right where the two reasoners differ. */
import { emptinessOf } from '../../workers/owl/expressions';
import type { Axiom } from '../../workers/owl/model';
import { findSmallModel } from '../../workers/testing/small-models';
import { provesEntailment } from '../../workers/testing/small-proofs';
import type { Interpretation } from '../../workers/owl/interpretation';
import { ModelChecker } from '../../workers/reasoner/model-checker/model-checker';
import { askKonclude } from './konclude';
import { rewritings } from './rewritings';
import { withFewerAxioms } from './shrink';
import { inconsistency, type Subject } from './subject';
import { askTalon, proposedModel } from './talon';

const MAX_ELEMENTS = 6;

export type Ruling =
  | 'right, by a checked model'
  | 'right, by a ground proof'
  | 'right, as Konclude agrees on a subset or rewriting'
  | 'wrong, by a checked model'
  | 'wrong, by a ground proof'
  | 'not confirmed';

function refutes(model: Interpretation | undefined, { axioms }: Subject, question: Axiom) {
  if (!model) return false;
  const checker = new ModelChecker(model, [...axioms, question]);
  return axioms.every((axiom) => checker.satisfies(axiom)) && !checker.satisfies(question);
}

function hasSmallCounterModel(subject: Subject, question: Axiom): boolean {
  const options = { violating: question, maxElements: MAX_ELEMENTS };
  return refutes(findSmallModel(subject.terms, subject.axioms, options), subject, question);
}

/** Whether Konclude says `entailed` to the same question put in other words. */
async function concedes(subject: Subject, question: Axiom, entailed: boolean): Promise<boolean> {
  for (const rewriting of rewritings(subject, question)) {
    const [answers] = await askKonclude([rewriting]);
    if (answers?.has(inconsistency(subject.terms)) === entailed) return true;
  }
  return false;
}

/** What follows from a subset follows from the whole, and a small subset is easier to judge. */
async function coreOf(subject: Subject, question: Axiom, timeoutMs: number): Promise<Subject> {
  const weEntail = (smaller: Subject) => {
    const answers = askTalon(smaller, timeoutMs);
    return typeof answers !== 'string' && answers.has(question);
  };
  return weEntail(subject) ? withFewerAxioms(subject, weEntail) : subject;
}

/** Whether the question is entailed, if a checked model or a ground proof shows it. */
export async function decide(subject: Subject, question: Axiom, timeoutMs: number) {
  if (hasSmallCounterModel(subject, question)) return false;
  if (refutes(proposedModel(subject, question, timeoutMs), subject, question)) return false;
  const core = await coreOf(subject, question, timeoutMs);
  const axioms = [...provedEmpty(core, timeoutMs), ...core.axioms];
  return provesEntailment(core.terms, axioms, question) ? true : undefined;
}

/** Lemmas, which bring a deep proof within reach. */
function provedEmpty(subject: Subject, timeoutMs: number): Axiom[] {
  const { terms, axioms, classes } = subject;
  const ours = askTalon(subject, timeoutMs);
  if (typeof ours === 'string' || ours.has(inconsistency(terms))) return [];
  return classes
    .map((named) => emptinessOf(terms, named))
    .filter((lemma) => ours.has(lemma) && provesEntailment(terms, axioms, lemma));
}

/** Rules on our answer, `entailed`, which Konclude denies. */
export async function settle(
  subject: Subject,
  question: Axiom,
  entailed: boolean,
  timeoutMs: number,
): Promise<Ruling> {
  const truth = await decide(subject, question, timeoutMs);
  if (truth !== undefined) {
    return `${truth === entailed ? 'right' : 'wrong'}, by a ${truth ? 'ground proof' : 'checked model'}`;
  }
  const core = await coreOf(subject, question, timeoutMs);
  const conceded =
    (await concedes(core, question, entailed)) ||
    (core !== subject && (await askKonclude([core]))[0]?.has(question));
  return conceded ? 'right, as Konclude agrees on a subset or rewriting' : 'not confirmed';
}

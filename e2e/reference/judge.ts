import type { Axiom } from '../../workers/owl/model';
import { askKonclude } from './konclude';
import { simplified } from './rewritings';
import { decide, settle } from './settle';
import { inconsistency, questionsOf, type Entailed, type Subject } from './subject';
import { askTalon, OUT_OF_TIME } from './talon';

/** While a slow ontology is shrunk, this long still counts as slow. */
const SLOW_MS = 500;

export interface Judgement {
  readonly outcome: 'passed' | 'failed' | 'skipped';
  readonly summary: string;
  /** Present if there is something to show. */
  readonly finding?: {
    readonly claim?: { readonly question: Axiom; readonly entailed: boolean };
    recursIn(smaller: Subject): boolean | Promise<boolean>;
  };
}

/** Where one side finds the ontology inconsistent, all else that differs is a consequence. */
function disputedQuestions(subject: Subject, ours: Entailed, theirs: Entailed): Axiom[] {
  const disputed = questionsOf(subject).filter((each) => ours.has(each) !== theirs.has(each));
  const inconsistent = inconsistency(subject.terms);
  return disputed.includes(inconsistent) ? [inconsistent] : disputed;
}

export class Judge {
  constructor(private readonly timeoutMs: number) {}

  async judge(subject: Subject, ours: Entailed | string, reference: Entailed | undefined) {
    if (typeof ours === 'string') return this.noAnswer(ours);
    const theirs = reference ?? (await askKonclude([simplified(subject)]))[0];
    if (!theirs) return this.withoutReference(subject, ours);
    let judgement: Judgement = { outcome: 'passed', summary: 'both agree' };
    for (const question of disputedQuestions(subject, ours, theirs)) {
      judgement = await this.dispute(subject, question, ours.has(question));
      if (judgement.outcome === 'failed') break;
    }
    return judgement;
  }

  private noAnswer(problem: string): Judgement {
    const timeoutMs = problem === OUT_OF_TIME ? Math.min(SLOW_MS, this.timeoutMs) : this.timeoutMs;
    const recursIn = (smaller: Subject) => askTalon(smaller, timeoutMs) === problem;
    return { outcome: 'failed', summary: `Talon has no answer: ${problem}`, finding: { recursIn } };
  }

  private async withoutReference(subject: Subject, ours: Entailed): Promise<Judgement> {
    const inconsistent = inconsistency(subject.terms);
    for (const question of ours.has(inconsistent) ? [inconsistent] : questionsOf(subject)) {
      const truth = await decide(subject, question, this.timeoutMs);
      if (truth === undefined) {
        return { outcome: 'skipped', summary: 'Konclude has no answer, and ours is not confirmed' };
      }
      if (truth !== ours.has(question)) return this.dispute(subject, question, !truth);
    }
    return { outcome: 'passed', summary: 'Konclude has no answer; models and proofs confirm ours' };
  }

  private async dispute(subject: Subject, question: Axiom, entailed: boolean): Promise<Judgement> {
    const ruling = await settle(subject, question, entailed, this.timeoutMs);
    const recursIn = async (smaller: Subject) => {
      const ours = askTalon(smaller, this.timeoutMs);
      if (typeof ours === 'string' || ours.has(question) !== entailed) return false;
      if (!ruling.startsWith('wrong')) {
        const [theirs] = await askKonclude([smaller]);
        if (theirs?.has(question) !== !entailed) return false;
      }
      return (await settle(smaller, question, entailed, this.timeoutMs)) === ruling;
    };
    return {
      outcome: ruling.startsWith('right') ? 'passed' : 'failed',
      summary: `Talon is ${ruling}`,
      finding: { claim: { question, entailed }, recursIn },
    };
  }
}

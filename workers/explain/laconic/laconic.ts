import type { Axiom } from '../../owl/model';
import { Terms } from '../../owl/terms';
import { visitAll, type Task } from '../../runtime/task';
import { copyInto } from '../scratch';
import { MANY_OFFERS, Premises, type Offer } from './premises';
import { Trimmer, type Trimmed, type Trimming } from './trimmer';

export interface LaconicAxiom extends Trimmed {
  readonly axiom: Axiom;
}

export interface Laconic {
  readonly axioms: readonly LaconicAxiom[];
  /** False if some part was kept only because it is unknown whether it is needed. */
  readonly isMinimal: boolean;
}

/**
 * Weakens the axioms of a justification as far as the query allows. Cuts only weaken, so one that
 * fails would fail later too, and trying each once leaves nothing to cut. A few axioms are trimmed
 * one after another; many take turns, so that their cuts can be judged together.
 */
export function* laconic(
  terms: Terms,
  justification: readonly Axiom[],
  query: Axiom,
  trusted: readonly Axiom[] = [],
): Task<Laconic> {
  const scratch = new Terms();
  const [conclusion] = copyInto(scratch, [query]);
  const copies = copyInto(scratch, justification);
  const premises = new Premises(scratch, conclusion, copies, copyInto(scratch, trusted));
  const trimmers = copies.map((axiom) => new Trimmer(scratch, axiom));
  const trimmings: Trimming<Trimmed>[] = trimmers.map((trimmer) => trimmer.trim());
  const axioms = new Array<LaconicAxiom>(copies.length);
  let offers: Offer[] = [];
  const advance = (at: number, verdict: boolean | null) => {
    const { done, value } = trimmings[at].next(verdict);
    if (!done) offers.push({ at, parts: value });
    else axioms[at] = { ...value, axiom: justification[at], parts: copyInto(terms, value.parts) };
  };
  yield* visitAll(copies, (_, at) => advance(at, null));
  while (offers.length > 0) {
    const turn = offers.length >= MANY_OFFERS ? offers : offers.slice(0, 1);
    const waiting = offers.slice(turn.length);
    const verdicts = yield* premises.consider(turn);
    offers = [];
    yield* visitAll(turn, ({ at }, index) => advance(at, verdicts[index]));
    offers = offers.concat(waiting);
  }
  return { axioms, isMinimal: trimmers.every(({ isSure }) => isSure) };
}

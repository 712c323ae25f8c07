import { makeExchanges, type Exchange } from '../../boolean/exchanges';
import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { ElEngine } from '../../reasoner/el-engine/el-engine';
import { goalOf } from '../../reasoner/goals';
import type { Task } from '../../runtime/task';
import { entailmentTest, type EntailmentTest } from '../scratch';

/** Weaker axioms for the premise at a position. */
export interface Offer {
  readonly at: number;
  readonly parts: readonly Axiom[];
}

/** From so many on, offers are worth judging together. */
export const MANY_OFFERS = 32;

/** The axioms of a justification, each as far as it has been weakened. They always entail the query. */
export class Premises {
  private readonly current: (readonly Axiom[])[];
  private readonly test: EntailmentTest;

  constructor(
    private readonly terms: Terms,
    private readonly query: Axiom,
    justification: readonly Axiom[],
    private readonly trusted: readonly Axiom[],
  ) {
    this.current = justification.map((axiom) => [axiom]);
    this.test = entailmentTest(terms, query);
  }

  /** Takes each offer in turn, if the query then still follows. Null where that is unknown. */
  *consider(offers: readonly Offer[]): Task<(boolean | null)[]> {
    const { current, trusted } = this;
    const traced = offers.length >= MANY_OFFERS ? yield* this.byTrace(offers) : undefined;
    const verdicts: (boolean | null)[] = traced ?? [];
    for (const [turn, { at, parts }] of offers.entries()) {
      if (!traced) verdicts.push(yield* this.test([...current.with(at, parts).flat(), ...trusted]));
      if (verdicts[turn]) current[at] = parts;
    }
    return verdicts;
  }

  /** Within EL, one trace of the premises and all offers answers for any choice among them. */
  private *byTrace(offers: readonly Offer[]): Task<boolean[] | undefined> {
    const { terms, current } = this;
    const goal = goalOf(terms, this.query);
    if (!goal) return undefined;
    const atStake = new Set(offers.map(({ at }) => at));
    const fixed = current
      .filter((_, at) => !atStake.has(at))
      .concat([this.trusted])
      .flat();
    const exchanges = offers.map(({ at, parts }) => ({ held: current[at], offered: parts }));
    const axioms = new Set(
      fixed.concat(exchanges.flatMap(({ held, offered }) => held.concat(offered))),
    );
    const engine = yield* ElEngine.of({ terms, axioms: [...axioms], goals: [goal] });
    if (!engine) return undefined;
    const trace = yield* engine.trace([goal], new Set(fixed));
    const groups = new Map(trace.axioms.map((axiom, group) => [axiom, group]));
    const groupsOf = (some: readonly Axiom[]) => some.flatMap((axiom) => groups.get(axiom) ?? []);
    const inGroups = ({ held, offered }: Exchange<Axiom>) => ({
      held: groupsOf(held),
      offered: groupsOf(offered),
    });
    return yield* makeExchanges(trace.formula, exchanges.map(inGroups));
  }
}

import { IntList } from '../runtime/int-list';
import { ABSENT } from '../runtime/pair-map';
import { Shape, type NormalForm } from './normal-form';
import type { RuleIndex } from './rule-index';
import type { SubsumerStore } from './subsumer-store';

/** For a premise, the conclusions that must be looked at in each context that holds it. */
export type Consequences = Map<number, number[]>;

/** Beside 1, which flags a concept. */
const [UNKNOWN, CLEAR] = [0, 2];

/** The saturated contexts of a revision, with the searches that an edit needs. */
export class Standing {
  constructor(
    private readonly form: NormalForm,
    readonly subsumers: SubsumerStore,
    readonly contexts: Int32Array,
  ) {}

  /** How many subsumers the contexts have together. */
  sizeOf(contexts: Int32Array): number {
    const { sizes } = this.subsumers;
    let size = 0;
    for (let at = 0; at < contexts.length; at++) size += sizes[contexts[at]];
    return size;
  }

  /** The contexts that hold any of the concepts. */
  holdersOf(concepts: Iterable<number>): Int32Array {
    const wanted = [...concepts];
    if (wanted.length === 0) return new Int32Array(0);
    const isWanted = this.flagsFor(wanted);
    const isHolder = this.flagsFor([]);
    const { contexts, subsumers } = this;
    for (let at = 0; at < contexts.length; at++) {
      const context = contexts[at];
      if (subsumers.holdsAny(context, isWanted, subsumers.sharedBlockOf(context)))
        isHolder[context] = 1;
    }
    return this.partition(isHolder).resting;
  }

  /** The contexts that hold a premise, but not all of its conclusions. */
  lacking(consequences: Consequences): number[] {
    const holders = this.holdersOf(consequences.keys());
    const marks = new Int32Array(holders.length > 0 ? this.form.conceptCount : 0);
    const premises = [...consequences.keys()];
    return [...holders].filter((context) => {
      const stamp = context + 1;
      const isLacking = (concept: number) => marks[concept] !== stamp;
      const bringsNews = (premise: number) =>
        !isLacking(premise) && consequences.get(premise)?.some(isLacking);
      this.subsumers.mark(context, marks, stamp);
      const areFew = premises.length < this.subsumers.sizes[context];
      return (areFew ? premises : this.subsumers.view(context)).some(bringsNews);
    });
  }

  /** Takes away some contexts, and those that share their subsumers. */
  without(contexts: Iterable<number>): { rest: Standing; dropped: Int32Array } {
    const { resting, others } = this.partition(this.flagsFor(contexts));
    const subsumers = this.subsumers.fork(this.form.conceptCount);
    for (const context of resting) subsumers.forget(context);
    return { rest: new Standing(this.form, subsumers, others), dropped: resting };
  }

  /** For each link into one of the contexts: what it implies through the concepts given for that one. */
  impliedAlongLinks(rules: RuleIndex, byContext: ReadonlyMap<number, Int32Array>): Consequences {
    const consequences: Consequences = new Map();
    const implied = new IntList();
    for (const link of byContext.size > 0 ? this.linksInto(byContext.keys()) : []) {
      const concepts = byContext.get(this.form.seconds[link])!;
      implied.length = 0;
      rules.lookAlong(link, concepts, 0, concepts.length, implied);
      if (implied.length > 0) consequences.set(link, [...implied.toArray()]);
    }
    return consequences;
  }

  private linksInto(contexts: Iterable<number>): number[] {
    const isTarget = this.flagsFor(contexts);
    const [shapes, seconds] = [this.form.shapes, this.form.seconds];
    const links: number[] = [];
    for (let link = 0; link < isTarget.length; link++) {
      if (shapes[link] === Shape.Link && isTarget[seconds[link]]) links.push(link);
    }
    return links;
  }

  private flagsFor(concepts: Iterable<number>): Uint8Array {
    const flags = new Uint8Array(this.form.conceptCount);
    for (const concept of concepts) flags[concept] = 1;
    return flags;
  }

  /** By whether a context, or one that it is based on, is flagged. It spreads the flags. */
  private partition(flags: Uint8Array): { resting: Int32Array; others: Int32Array } {
    const { contexts } = this;
    const { bases } = this.subsumers;
    const [resting, others] = [new IntList(), new Int32Array(contexts.length)];
    for (let at = 0; at < contexts.length; at++) {
      const context = contexts[at];
      let part = context;
      while (part !== ABSENT && flags[part] === UNKNOWN) part = bases[part];
      const flag = part === ABSENT ? CLEAR : flags[part];
      for (let each = context; each !== part; each = bases[each]) flags[each] = flag;
      if (flag === CLEAR) others[at - resting.length] = context;
      else resting.push(context);
    }
    const otherCount = contexts.length - resting.length;
    return { resting: resting.toArray(), others: others.subarray(0, otherCount) };
  }
}

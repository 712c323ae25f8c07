import { grown, IntList } from '../runtime/int-list';
import { IntLists } from '../runtime/int-lists';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import { Shape, TOP, type NormalForm } from './normal-form';
import type { RuleIndex } from './rule-index';
import { SubsumerStore } from './subsumer-store';

const State = { Untouched: 0, Queued: 1, Idle: 2, Final: 3 } as const;
const WORK_BETWEEN_PAUSES = 50_000;

/**
 * EL+ completion. A context is a concept whose subsumers are wanted.
 *
 * The rules that look along an edge run once for each link concept ∃r.D, not once for each edge:
 * they yield implications `∃r.D ⊑ X`, which every context that holds the link then applies.
 * Nothing is recorded, and ⊥ does not stop the rules, so that `trace` can rebuild every inference.
 */
export class Completion {
  readonly subsumers: SubsumerStore;
  readonly form: NormalForm;
  /** Concepts made later, by composition or for another revision, are no contexts. */
  readonly staticCount: number;

  /** By link: what it implies; and, until its target is final, the contexts that hold it. */
  private readonly implications: IntLists;
  private readonly holders: IntLists;
  /** By context, until it is final: the links that lead to it, and conclusions not yet taken. */
  private readonly linksInto: IntLists;
  private readonly inbox: IntLists;
  private readonly states: Uint8Array;
  /** Contexts asked for, each below the told subsumers that should be saturated before it. */
  private readonly waiting = new IntList();
  private readonly hasWaited: Uint8Array;
  private readonly newContexts = new IntList();
  private readonly revisits = new IntList();
  private nextRevisit = 0;
  private readonly unfinished = new IntList();
  private isLinkFollowed: Int32Array;

  /** The context being visited holds the concepts that bear the current stamp. */
  private stamps: Int32Array;
  private stamp = 0;
  private context = TOP;
  private readonly derived = new IntList();
  private readonly implied = new IntList();
  private work = 0;

  /** `kept` are saturated contexts. */
  constructor(
    readonly rules: RuleIndex,
    kept?: { readonly subsumers: SubsumerStore; readonly contexts: Int32Array },
  ) {
    const count = rules.conceptCount;
    const room = kept ? 256 : count;
    this.form = rules.form;
    this.staticCount = count;
    this.implications = new IntLists(count, 4 * room);
    this.holders = new IntLists(count, room);
    this.linksInto = new IntLists(count, room);
    this.inbox = new IntLists(count, room);
    this.states = new Uint8Array(count);
    this.hasWaited = new Uint8Array(count);
    this.subsumers = kept?.subsumers ?? SubsumerStore.empty(count);
    if (kept) this.keep(kept.contexts);
    this.stamps = new Int32Array(this.form.conceptCount);
    this.isLinkFollowed = new Int32Array(this.form.conceptCount);
  }

  /** Derives all subsumers of the contexts, and of those that they reach. */
  *saturate(contexts: ArrayLike<number>): Task<void> {
    for (let at = contexts.length - 1; at >= 0; at--) this.waiting.push(contexts[at]);
    while (!this.drain()) yield;
  }

  /** The contexts that must have an element: ⊤ and the individuals. */
  inhabited(): number[] {
    return [TOP, ...this.form.individuals.values()].filter((context) => context < this.staticCount);
  }

  isSaturated(context: number): boolean {
    return this.states[context] === State.Final;
  }

  /** For a saturated context. */
  holds(context: number, concept: number): boolean {
    return this.subsumers.has(context, concept);
  }

  /** Whether a concept is a link that an axiom states, rather than one that only a rule makes. */
  isToldLink(concept: number): boolean {
    return concept < this.staticCount && this.form.shapes.items[concept] === Shape.Link;
  }

  private keep(contexts: Int32Array): void {
    for (let at = 0; at < contexts.length; at++) this.states[contexts[at]] = State.Final;
  }

  private open(context: number): void {
    if (this.states[context] !== State.Untouched) return;
    this.states[context] = State.Queued;
    this.newContexts.push(context);
    this.unfinished.push(context);
  }

  /** Returns false to ask for a pause. */
  private drain(): boolean {
    const { waiting, hasWaited, states } = this;
    const { starts, cells } = this.rules.told;
    while (this.drainOpen()) {
      if (waiting.length === 0) return true;
      const context = waiting.items[waiting.length - 1];
      if (hasWaited[context] || states[context] !== State.Untouched) {
        this.open(waiting.pop());
        continue;
      }
      hasWaited[context] = 1;
      for (let at = starts[context]; at < starts[context + 1]; at += 2) {
        if (this.form.shapes.items[cells[at]] === Shape.Atom && !hasWaited[cells[at]])
          waiting.push(cells[at]);
      }
    }
    return false;
  }

  /** No conclusion flows down a link, so each context opened so far ends up final. */
  private drainOpen(): boolean {
    const { newContexts, revisits, unfinished } = this;
    while (newContexts.length > 0 || this.nextRevisit < revisits.length) {
      if (this.work > WORK_BETWEEN_PAUSES) {
        this.work = 0;
        return false;
      }
      this.visit(newContexts.length > 0 ? newContexts.pop() : revisits.items[this.nextRevisit++]);
    }
    revisits.length = this.nextRevisit = 0;
    while (unfinished.length > 0) this.states[unfinished.pop()] = State.Final;
    return true;
  }

  private visit(context: number): void {
    const { subsumers, inbox, derived } = this;
    const isNew = subsumers.sizes[context] === 0;
    this.context = context;
    this.states[context] = State.Idle;
    derived.length = 0;
    if (isNew) this.inherit(context);
    subsumers.mark(context, this.stamps, ++this.stamp);
    if (isNew) this.initialise(context);
    for (let at = inbox.start(context); at < inbox.end(context); at++) this.derive(inbox.items[at]);
    inbox.clear(context);

    for (let next = 0; next < derived.length; next++) {
      const concept = derived.items[next];
      if (this.form.shapes.items[concept] === Shape.Link) {
        this.applyLink(concept);
      } else {
        this.applyInclusions(concept);
        this.applyConjunctions(concept);
      }
    }
    subsumers.append(context, derived.items, derived.length);
    this.work += 20 + subsumers.sizes[context];
    const { linksInto } = this;
    for (let at = linksInto.start(context); at < linksInto.end(context); at++) {
      if (isNew) this.lookAlongAll(linksInto.items[at], context);
      else this.lookAlong(linksInto.items[at], derived.items, 0, derived.length);
    }
  }

  private derive(concept: number): void {
    if (this.stamps[concept] === this.stamp) return;
    this.stamps[concept] = this.stamp;
    this.derived.push(concept);
  }

  /** Starts from the largest saturated told subsumer, which is already closed under the rules. */
  private inherit(context: number): void {
    const { sizes } = this.subsumers;
    const { starts, cells } = this.rules.told;
    // A reflexive link leads to its own context, which is not worth inheriting.
    if (this.form.roles.reflexive.length > 0) return;
    for (let at = starts[context]; at < starts[context + 1]; at += 2) {
      const parent = cells[at];
      if (this.states[parent] === State.Final && sizes[parent] > sizes[context])
        this.subsumers.setBase(context, parent);
    }
  }

  /** C ⊑ C;  C ⊑ ⊤;  r reflexive ⟹ C ⊑ ∃r.C */
  private initialise(context: number): void {
    this.derive(context);
    this.derive(TOP);
    for (const { role } of this.form.roles.reflexive)
      this.derive(this.withRoom(this.form.link(role, context)));
  }

  /** C ⊑ D,  D ⊑ E told ⟹ C ⊑ E */
  private applyInclusions(concept: number): void {
    const { starts, cells } = this.rules.told;
    for (let at = starts[concept]; at < starts[concept + 1]; at += 2) this.derive(cells[at]);
  }

  /** C ⊑ D,  C ⊑ E ⟹ C ⊑ D ⊓ E.  It walks the shorter of D's partners and C's subsumers. */
  private applyConjunctions(concept: number): void {
    const { starts, cells } = this.rules.conjunctions;
    const { subsumers, derived, context } = this;
    const start = starts[concept];
    const end = starts[concept + 1];
    if (start === end) return;
    if (end - start < 4 * (derived.length + subsumers.sizes[context])) {
      const { stamps, stamp } = this;
      for (let at = start; at < end; at += 2) {
        if (stamps[cells[at]] === stamp) this.derive(cells[at + 1]);
      }
      return;
    }
    const { own, bases } = subsumers;
    for (let part = context; part !== ABSENT; part = bases[part]) {
      this.conjoinWith(concept, own.items, own.start(part), own.end(part));
    }
    this.conjoinWith(concept, derived.items, 0, derived.length);
  }

  private conjoinWith(concept: number, others: Int32Array, start: number, end: number): void {
    const { partnerBits } = this.rules;
    for (let at = start; at < end; at++) {
      const other = others[at];
      if (other >= this.staticCount || (partnerBits[other] & (1 << concept)) === 0) continue;
      const both = this.form.conjunctions.get(Math.min(concept, other), Math.max(concept, other));
      if (both !== ABSENT && both < this.staticCount) this.derive(both);
    }
  }

  /** C ⊑ ∃r.D,  ∃r.D ⊑ X implied ⟹ C ⊑ X */
  private applyLink(link: number): void {
    const { implications } = this;
    const target = this.form.seconds.items[link];
    if (!this.isLinkFollowed[link]) {
      this.isLinkFollowed[link] = 1;
      this.open(target);
      if (this.states[target] !== State.Final) this.linksInto.append(target, link);
      this.lookAlongAll(link, target);
    }
    if (this.states[target] !== State.Final) this.holders.append(link, this.context);
    const end = implications.end(link);
    for (let at = implications.start(link); at < end; at++) this.derive(implications.items[at]);
  }

  private lookAlongAll(link: number, target: number): void {
    const { own, bases } = this.subsumers;
    for (let part = target; part !== ABSENT; part = bases[part]) {
      this.lookAlong(link, own.items, own.start(part), own.end(part));
    }
  }

  private lookAlong(link: number, concepts: Int32Array, start: number, end: number): void {
    const { implied } = this;
    this.work += end - start;
    implied.length = 0;
    this.rules.lookAlong(link, concepts, start, end, implied);
    for (let at = 0; at < implied.length; at++) this.imply(link, this.withRoom(implied.items[at]));
  }

  private imply(link: number, concept: number): void {
    const { holders, states } = this;
    this.implications.append(link, concept);
    const end = holders.end(link);
    for (let at = holders.start(link); at < end; at++) {
      const holder = holders.items[at];
      this.inbox.append(holder, concept);
      if (states[holder] === State.Queued) continue;
      states[holder] = State.Queued;
      this.revisits.push(holder);
    }
  }

  /** The rules make new links. */
  private withRoom(concept: number): number {
    if (concept >= this.stamps.length) {
      this.stamps = grown(this.stamps, concept + 1);
      this.isLinkFollowed = grown(this.isLinkFollowed, concept + 1);
    }
    return concept;
  }
}

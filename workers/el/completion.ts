import { grown, IntList } from '../runtime/int-list';
import { IntLists } from '../runtime/int-lists';
import type { IntTable } from '../runtime/int-table';
import type { Task } from '../runtime/task';
import { Shape, TOP, type NormalForm } from './normal-form';
import type { RuleIndex } from './rule-index';
import { HEADER, NO_BLOCK, SubsumerStore } from './subsumer-store';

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
  /** Contexts asked for, each below the told subsumers and successors that should be saturated before it. */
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
  /** What is new in this visit. It has room for every concept. */
  private derived: Int32Array;
  private derivedCount = 0;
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
    // No link is a context, so a list by link and one by context can share their room.
    this.implications = this.inbox = new IntLists(count, 4 * room);
    this.holders = this.linksInto = new IntLists(count, 256);
    this.states = new Uint8Array(count);
    this.hasWaited = new Uint8Array(count);
    this.subsumers = kept?.subsumers ?? SubsumerStore.empty(count);
    if (kept) this.keep(kept.contexts);
    this.stamps = new Int32Array(this.form.conceptCount);
    this.derived = new Int32Array(this.form.conceptCount);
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
    return concept < this.staticCount && this.form.shapes[concept] === Shape.Link;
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
    while (this.drainOpen()) {
      do {
        if (waiting.length === 0) return true;
        const context = waiting.items[waiting.length - 1];
        if (states[context] !== State.Untouched) waiting.length--;
        else if (!hasWaited[context]) this.waitForTold(context);
        else this.open(waiting.pop());
      } while (this.newContexts.length === 0);
    }
    return false;
  }

  private waitForTold(context: number): void {
    const { waiting, hasWaited, states } = this;
    const { starts, cells } = this.rules.told;
    const shapes = this.form.shapes;
    hasWaited[context] = 1;
    for (let at = starts[context], end = starts[context + 1]; at < end; at += 2) {
      let next = cells[at];
      if (shapes[next] === Shape.Link) next = this.form.seconds[next];
      else if (shapes[next] !== Shape.Atom) continue;
      if (states[next] === State.Untouched && !hasWaited[next]) waiting.push(next);
    }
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
    const { subsumers, inbox, linksInto } = this;
    const isNew = subsumers.sizes[context] === 0;
    this.context = context;
    this.states[context] = State.Idle;
    this.derivedCount = 0;
    if (isNew) this.inherit(context);
    subsumers.mark(context, this.stamps, ++this.stamp);
    if (isNew) this.initialise(context);
    else this.deriveAll(inbox, context);
    if (!isNew) inbox.clear(context);
    this.work += 20 + subsumers.sizes[context];
    if (this.derivedCount === 0 && !isNew) return;

    for (let done = 0; done < this.derivedCount;) {
      const start = done;
      this.applyInclusions(start);
      done = this.derivedCount;
      if (this.rules.byRarer.cells.length > 0) this.applyConjunctions(start, done);
    }
    const seen = isNew ? NO_BLOCK : subsumers.heads[context];
    subsumers.append(context, this.derived, this.derivedCount);
    this.work += 4 * this.derivedCount;
    for (let at = linksInto.start(context), end = linksInto.end(context); at < end; at++) {
      this.lookAlong(linksInto.items[at], context, seen);
    }
  }

  private derive(concept: number): void {
    if (this.stamps[concept] === this.stamp) return;
    this.stamps[concept] = this.stamp;
    this.derived[this.derivedCount++] = concept;
  }

  private deriveAll(lists: IntLists, key: number): void {
    const { items } = lists;
    for (let at = lists.start(key), end = lists.end(key); at < end; at++) this.derive(items[at]);
  }

  /** Starts from the largest saturated told subsumer, which is already closed under the rules. */
  private inherit(context: number): void {
    const { sizes } = this.subsumers;
    const { starts, cells } = this.rules.told;
    // A reflexive link leads to its own context, which is not worth inheriting.
    if (this.form.roles.reflexive.length > 0) return;
    for (let at = starts[context], end = starts[context + 1]; at < end; at += 2) {
      const parent = cells[at];
      if (this.states[parent] === State.Final && sizes[parent] > sizes[context])
        this.subsumers.setBase(context, parent);
    }
  }

  /** C ⊑ C;  C ⊑ ⊤;  r reflexive ⟹ C ⊑ ∃r.C */
  private initialise(context: number): void {
    this.derive(context);
    this.derive(TOP);
    const { reflexive } = this.form.roles;
    for (let at = 0; at < reflexive.length; at++)
      this.derive(this.withRoom(this.form.link(reflexive[at].role, context)));
  }

  /** C ⊑ D,  D ⊑ E told ⟹ C ⊑ E.  It also applies the links, from a derived concept to the last. */
  private applyInclusions(first: number): void {
    const { starts, cells } = this.rules.told;
    for (let next = first; next < this.derivedCount; next++) {
      const concept = this.derived[next];
      if (this.form.shapes[concept] === Shape.Link) this.applyLink(concept);
      else
        for (let at = starts[concept], end = starts[concept + 1]; at < end; at += 2)
          this.derive(cells[at]);
    }
  }

  /**
   * C ⊑ D,  C ⊑ E ⟹ C ⊑ D ⊓ E, for a range of the derived concepts. Where these are the commoner
   * conjuncts of very many, it looks from the side of the earlier subsumers instead.
   */
  private applyConjunctions(start: number, end: number): void {
    const { derived, subsumers, context, staticCount } = this;
    const { byRarer, byCommoner } = this.rules;
    const { starts } = byCommoner;
    let cells = 0;
    for (let at = start; at < end; at++) {
      const concept = derived[at];
      if (concept < staticCount) cells += starts[concept + 1] - starts[concept];
    }
    this.conjoin(byRarer, derived, start, end);
    if (cells === 0) return;
    if (cells < 8 * (start + subsumers.sizes[context]))
      return this.conjoin(byCommoner, derived, start, end);
    const { items } = subsumers;
    this.conjoin(byRarer, derived, 0, start);
    for (let block = subsumers.heads[context]; block !== NO_BLOCK; block = items[block]) {
      this.conjoin(byRarer, items, block + HEADER, items[block + 1]);
    }
  }

  private conjoin({ starts, cells }: IntTable, concepts: Int32Array, start: number, end: number) {
    const { stamps, stamp, staticCount } = this;
    for (let next = start; next < end; next++) {
      const concept = concepts[next];
      if (concept >= staticCount) continue;
      for (let at = starts[concept], last = starts[concept + 1]; at < last; at += 2) {
        if (stamps[cells[at]] === stamp) this.derive(cells[at + 1]);
      }
    }
  }

  /** C ⊑ ∃r.D,  ∃r.D ⊑ X implied ⟹ C ⊑ X */
  private applyLink(link: number): void {
    const target = this.form.seconds[link];
    const isOpen = this.states[target] !== State.Final;
    if (!this.isLinkFollowed[link]) {
      this.isLinkFollowed[link] = 1;
      this.open(target);
      if (isOpen) this.linksInto.append(target, link);
      this.lookAlong(link, target, NO_BLOCK);
    }
    if (isOpen) this.holders.append(link, this.context);
    this.deriveAll(this.implications, link);
  }

  /** Looks at the target's blocks that are later than `seen`. */
  private lookAlong(link: number, target: number, seen: number): void {
    const { implied, subsumers, holders } = this;
    const { items } = subsumers;
    implied.length = 0;
    for (let block = subsumers.heads[target]; block !== seen; block = items[block]) {
      this.work += items[block + 1] - block;
      this.rules.lookAlong(link, items, block + HEADER, items[block + 1], implied);
    }
    if (implied.length === 0) return;
    this.withRoom(this.form.conceptCount - 1);
    this.implications.appendAll(link, implied.items, implied.length);
    for (let at = holders.start(link), end = holders.end(link); at < end; at++) {
      const holder = holders.items[at];
      this.inbox.appendAll(holder, implied.items, implied.length);
      if (this.states[holder] === State.Queued) continue;
      this.states[holder] = State.Queued;
      this.revisits.push(holder);
    }
  }

  /** The rules make new links. */
  private withRoom(concept: number): number {
    if (concept >= this.stamps.length) {
      this.stamps = grown(this.stamps, concept + 1);
      this.derived = grown(this.derived, concept + 1);
      this.isLinkFollowed = grown(this.isLinkFollowed, concept + 1);
    }
    return concept;
  }
}

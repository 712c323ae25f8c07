import { grown, IntList } from '../runtime/int-list';
import { IntLists } from '../runtime/int-lists';
import { IntTable } from '../runtime/int-table';
import { ABSENT } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import { BOTTOM, Shape, TOP, type NormalForm } from './normal-form';
import { SubsumerStore } from './subsumer-store';

const State = { Untouched: 0, Queued: 1, Idle: 2, Final: 3, Kept: 4 } as const;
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
  private readonly told: IntTable;
  /** By conjunct: the other conjunct and the conjunction. */
  private readonly conjunctions: IntTable;
  /** By conjunct: a bit for each other conjunct, which spares most searches for a pair. */
  private readonly partnerBits: Int32Array;
  /** By filler: the role and the existential. */
  private readonly existentials: IntTable;
  /** Concepts made later, by composition or for another revision, occur in none of the tables. */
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
  private work = 0;

  /** `inclusions` are the rows of the form that are in force. `kept` are saturated contexts. */
  constructor(
    readonly form: NormalForm,
    readonly inclusions: IntList,
    kept?: { readonly subsumers: SubsumerStore; readonly contexts: Int32Array },
  ) {
    const count = form.conceptCount;
    const conjunctions = rowsOf(form, Shape.Conjunction);
    const existentials = rowsOf(form, Shape.Existential);
    this.partnerBits = new Int32Array(count);
    for (let row = 0, { items, length } = conjunctions; row < length; row += 3) {
      this.partnerBits[items[row]] |= 1 << items[row + 1];
    }
    this.staticCount = count;
    this.implications = new IntLists(count, 4 * count);
    this.holders = new IntLists(count, count);
    this.linksInto = new IntLists(count, count);
    this.inbox = new IntLists(count, count);
    this.told = new IntTable(inclusions, 3, 0, count);
    this.conjunctions = new IntTable(conjunctions, 3, 0, count);
    this.existentials = new IntTable(existentials, 3, 0, count);
    this.states = new Uint8Array(count);
    this.hasWaited = new Uint8Array(count);
    this.subsumers = kept?.subsumers ?? SubsumerStore.empty(count);
    for (const context of kept?.contexts ?? []) this.states[context] = State.Kept;
    this.stamps = new Int32Array(count);
    this.isLinkFollowed = new Int32Array(count);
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
    return this.states[context] >= State.Final;
  }

  /** Whether the context was taken over, saturated, from an earlier revision. */
  wasKept(context: number): boolean {
    return this.states[context] === State.Kept;
  }

  /** For a saturated context. */
  holds(context: number, concept: number): boolean {
    return this.subsumers.has(context, concept);
  }

  /** Whether a concept is a link that an axiom states, rather than one that only a rule makes. */
  isToldLink(concept: number): boolean {
    return concept < this.staticCount && this.form.shapes.items[concept] === Shape.Link;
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
    const { starts, cells } = this.told;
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
    const { starts, cells } = this.told;
    // A reflexive link leads to its own context, which is not worth inheriting.
    if (this.form.roles.reflexive.length > 0) return;
    for (let at = starts[context]; at < starts[context + 1]; at += 2) {
      const parent = cells[at];
      if (this.states[parent] >= State.Final && sizes[parent] > sizes[context])
        this.subsumers.setBase(context, parent);
    }
  }

  /** C ⊑ C;  C ⊑ ⊤;  r reflexive ⟹ C ⊑ ∃r.C */
  private initialise(context: number): void {
    this.derive(context);
    this.derive(TOP);
    for (const { role } of this.form.roles.reflexive) this.derive(this.link(role, context));
  }

  /** C ⊑ D,  D ⊑ E told ⟹ C ⊑ E */
  private applyInclusions(concept: number): void {
    const { starts, cells } = this.told;
    for (let at = starts[concept]; at < starts[concept + 1]; at += 2) this.derive(cells[at]);
  }

  /** C ⊑ D,  C ⊑ E ⟹ C ⊑ D ⊓ E.  It walks the shorter of D's partners and C's subsumers. */
  private applyConjunctions(concept: number): void {
    const { starts, cells } = this.conjunctions;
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
    const { partnerBits } = this;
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
      if (this.states[target] < State.Final) this.linksInto.append(target, link);
      this.lookAlongAll(link, target);
    }
    if (this.states[target] < State.Final) this.holders.append(link, this.context);
    const end = implications.end(link);
    for (let at = implications.start(link); at < end; at++) this.derive(implications.items[at]);
  }

  private lookAlongAll(link: number, target: number): void {
    const { own, bases } = this.subsumers;
    for (let part = target; part !== ABSENT; part = bases[part]) {
      this.lookAlong(link, own.items, own.start(part), own.end(part));
    }
  }

  /** Finds what a link implies through some subsumers of its target. */
  private lookAlong(link: number, concepts: Int32Array, start: number, end: number): void {
    const role = this.form.firsts.items[link];
    const startsChain = this.form.roles.startsChain(role);
    this.work += end - start;
    for (let at = start; at < end; at++) {
      const concept = concepts[at];
      if (this.form.shapes.items[concept] !== Shape.Link) {
        this.applyExistentials(link, role, concept);
        this.applyBottom(link, concept);
      } else if (startsChain) {
        this.applyCompositions(link, role, concept);
      }
    }
  }

  /** D ⊑ E,  r ⊑* s ⟹ ∃r.D ⊑ ∃s.E */
  private applyExistentials(link: number, role: number, filler: number): void {
    const { starts, cells } = this.existentials;
    for (let at = starts[filler]; at < starts[filler + 1]; at += 2) {
      if (this.form.roles.isSubRole(role, cells[at])) this.imply(link, cells[at + 1]);
    }
  }

  /** D ⊑ ⊥ ⟹ ∃r.D ⊑ ⊥ */
  private applyBottom(link: number, filler: number): void {
    if (filler === BOTTOM) this.imply(link, BOTTOM);
  }

  /** D ⊑ ∃s.E,  r ∘ s ⊑* t ⟹ ∃r.D ⊑ ∃t.E */
  private applyCompositions(link: number, role: number, onward: number): void {
    const { roles, firsts, seconds } = this.form;
    for (const result of roles.compose(role, firsts.items[onward])) {
      this.imply(link, this.link(result, seconds.items[onward]));
    }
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

  private link(role: number, target: number): number {
    const link = this.form.link(role, target);
    if (link >= this.stamps.length) {
      this.stamps = grown(this.stamps, link + 1);
      this.isLinkFollowed = grown(this.isLinkFollowed, link + 1);
    }
    return link;
  }
}

/** Rows of an operand that triggers a rule, the other operand, and the concept of that shape. */
function rowsOf({ shapes, firsts, seconds, conceptCount }: NormalForm, shape: number): IntList {
  const rows = new IntList(conceptCount);
  for (let concept = 0; concept < conceptCount; concept++) {
    if (shapes.items[concept] !== shape) continue;
    rows.push(seconds.items[concept]);
    rows.push(firsts.items[concept]);
    rows.push(concept);
    if (shape !== Shape.Conjunction) continue;
    rows.push(firsts.items[concept]);
    rows.push(seconds.items[concept]);
    rows.push(concept);
  }
  return rows;
}

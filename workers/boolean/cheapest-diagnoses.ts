import { addTo } from '../runtime/grouping';
import { Heap } from '../runtime/heap';
import type { Stream } from '../runtime/task';
import { costOf, Prices, type Price } from './hitting-cost';
import type { Judge, Objections } from './ordered-diagnoses';

/** The removals that hold the first items and none of the second. */
interface Node {
  readonly removed: readonly number[];
  readonly barred: readonly number[];
  /** While the order is kept, none of them costs less. */
  estimate: number;
  /** Breaks ties: the node that was made last goes first. */
  readonly serial: number;
}

/** What a node has decided about an item. */
const [FREE, BARRED, REMOVED] = [0, 1, 2];

const WORK_BETWEEN_PAUSES = 50_000;
/** After so much work without a result, the search grows greedier by this factor. */
const PATIENCE = 15_000_000;
const GREED_STEP = 1.5;
/** Beyond either of these, it gives up. */
const MAX_GREED = 3;
const MAX_NODES = 300_000;

/**
 * Enumerates the minimal removals to which a judge has no objection, cheapest first: A* over the
 * hitting sets of the conflicts that are known so far.
 *
 * A node is put aside while one of its items has no known conflict to itself. That loses nothing. If
 * a minimal removal lies below it, the same without that item costs no more and fails, so the judge
 * names the missing conflict in time.
 */
export class CheapestDiagnoses<Item> {
  /** Above 1, bounds are inflated: results come sooner, but only roughly in order. */
  private greed = 1;
  private readonly open = new Heap<Node>(
    (first, second) => first.estimate - second.estimate || second.serial - first.serial,
  );
  private readonly aside = new Map<number, Node[]>();
  private readonly items: Item[] = [];
  private readonly prices: Price[] = [];
  private readonly table = new Prices();
  private readonly groups = new Map<Item, number>();
  private readonly conflicts: number[][] = [];
  private readonly excesses: number[][] = [];
  private serial = 0;
  private work = 0;
  private isHurried = false;

  constructor(
    private readonly judge: Judge<Item>,
    private readonly priceOf: (item: Item) => Price,
    knownConflicts: readonly (readonly Item[])[] = [],
  ) {
    this.learn({ conflicts: knownConflicts, excesses: [] });
  }

  get isOrdered(): boolean {
    return this.greed === 1;
  }

  /** Gives up the strict order. */
  hurry(): void {
    this.isHurried = true;
  }

  /** Returns false if it gave up before it had seen all. */
  *all(): Stream<Item[], boolean> {
    this.open.push({ removed: [], barred: [], estimate: 0, serial: 0 });
    let fruitless = 0;
    for (let node = this.open.pop(); node; node = this.open.pop()) {
      if (this.isCandidate(node)) {
        const removed = node.removed.map((group) => this.items[group]);
        const objections = yield* this.judge(removed);
        if (this.learn(objections)) this.open.push(node);
        else {
          fruitless = 0;
          yield removed;
        }
      }
      if (this.work < WORK_BETWEEN_PAUSES) continue;
      fruitless += this.work;
      this.work = 0;
      yield;
      if (this.serial > MAX_NODES) return false;
      if (fruitless > PATIENCE || (this.isHurried && this.isOrdered)) {
        fruitless = 0;
        this.greed *= GREED_STEP;
        if (this.greed > MAX_GREED) return false;
      }
    }
    return true;
  }

  /** Whether the node hits all known conflicts, and its turn has come. Otherwise it is dealt with. */
  private isCandidate(node: Node): boolean {
    const choices = this.choicesAt(node);
    if (!choices) return false;
    const { prices } = this;
    const spent = costOf(node.removed.map((group) => prices[group]));
    const estimate = spent + this.greed * this.table.boundFor(choices, node.removed);
    const isDue = estimate <= node.estimate;
    if (!isDue) node.estimate = estimate;
    if (!isDue) this.open.push(node);
    else if (choices.length > 0) this.branch(node, choices[0]);
    return isDue && choices.length === 0;
  }

  /** The ways to hit each open conflict, fewest first. Undefined if the node leads nowhere for now. */
  private choicesAt(node: Node): number[][] | undefined {
    const states = new Uint8Array(this.items.length);
    for (const group of node.barred) states[group] = BARRED;
    for (const group of node.removed) states[group] = REMOVED;
    this.work += 50 + node.removed.length + node.barred.length;
    for (const excess of this.excesses) {
      const left = excess.filter((group) => states[group] !== REMOVED);
      if (left.length === 0) return undefined;
      if (left.length === 1) states[left[0]] = BARRED;
      this.work += excess.length;
    }
    const needed = new Set<number>();
    const choices: number[][] = [];
    const isFree = (group: number) => states[group] === FREE;
    for (const conflict of this.conflicts) {
      let [hits, hit] = [0, 0];
      for (const group of conflict) {
        if (states[group] !== REMOVED) continue;
        hits++;
        hit = group;
      }
      if (hits === 1) needed.add(hit);
      if (hits === 0) choices.push(conflict.every(isFree) ? conflict : conflict.filter(isFree));
      this.work += conflict.length * (hits === 0 ? 5 : 1);
    }
    choices.sort((first, second) => first.length - second.length);
    if (choices.at(0)?.length === 0) return undefined;
    const redundant = node.removed.find((group) => !needed.has(group));
    if (redundant === undefined) return choices;
    addTo(this.aside, redundant, node);
    return undefined;
  }

  /** Each child bars the choices before its own, so no removal is reached twice. */
  private branch({ removed, barred, estimate }: Node, choices: readonly number[]): void {
    const costWith = (group: number) => costOf([...removed, group].map((at) => this.prices[at]));
    const ranked = choices
      .map((group) => ({ group, cost: costWith(group) }))
      .sort((first, second) => first.cost - second.cost);
    const order = ranked.map(({ group }) => group);
    for (let at = ranked.length - 1; at >= 0; at--) {
      const { cost } = ranked[at];
      this.open.push({
        removed: [...removed, order[at]],
        barred: [...barred, ...order.slice(0, at)],
        estimate: this.isOrdered ? Math.max(estimate, cost) : cost,
        serial: ++this.serial,
      });
    }
    this.work += choices.length * (removed.length + barred.length + choices.length);
  }

  /** Returns whether there was any objection. */
  private learn({ conflicts, excesses }: Objections<Item>): boolean {
    for (const excess of excesses) this.excesses.push(this.groupsOf(excess));
    for (const conflict of conflicts) {
      const groups = this.groupsOf(conflict);
      this.conflicts.push(groups);
      for (const group of groups) {
        for (const node of this.aside.get(group) ?? []) this.open.push(node);
        this.aside.delete(group);
      }
    }
    return conflicts.length + excesses.length > 0;
  }

  private groupsOf(items: readonly Item[]): number[] {
    return items.map((item) => {
      if (!this.groups.has(item)) {
        this.groups.set(item, this.items.push(item) - 1);
        const price = this.priceOf(item);
        this.prices.push(price);
        this.table.add(price);
      }
      return this.groups.get(item)!;
    });
  }
}

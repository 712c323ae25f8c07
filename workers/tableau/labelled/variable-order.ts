import { addTo } from '../../runtime/grouping';
import { BOTTOM, TOP } from '../concepts';
import { inverse } from '../role-box';
import { NO_AXIOM, type NormalForm } from './normal-form';

/** The places of axioms and literals on one scale; each map is in ascending order. */
export interface VariableOrder {
  readonly axioms: ReadonlyMap<number, number>;
  readonly literals: ReadonlyMap<number, number>;
}

interface Item {
  readonly kind: keyof VariableOrder;
  readonly number: number;
}

/**
 * Keeps diagrams small by keeping each derivation together: a depth-first walk back from the clash
 * places a literal after the premises and axioms of its rules. Assertions come first, individual
 * by individual, as they would otherwise be grouped by class.
 */
export function variableOrder(form: NormalForm): VariableOrder {
  const order = { axioms: new Map<number, number>(), literals: new Map<number, number>() };
  const place = ({ kind, number }: Item) => {
    if (number === NO_AXIOM || order[kind].has(number)) return;
    order[kind].set(number, order.axioms.size + order.literals.size);
  };
  for (const axiom of assertionsOf(form)) place(axiomItem(axiom));

  const origins = originsOf(form);
  const entered = new Set<number>();
  const starts = [...form.existentials.map(({ trigger }) => trigger), BOTTOM];
  const pending = starts.map((literal) => ({ item: literalItem(literal), isReady: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item, isReady } = next;
    if (isReady || item.kind === 'axioms') {
      place(item);
    } else if (!entered.has(item.number)) {
      entered.add(item.number);
      pending.push({ item, isReady: true });
      for (const origin of origins.get(item.number)?.toReversed() ?? []) {
        pending.push({ item: origin, isReady: false });
      }
    }
  }
  return order;
}

function axiomItem(number: number): Item {
  return { kind: 'axioms', number };
}

function literalItem(number: number): Item {
  return { kind: 'literals', number };
}

function assertionsOf({ individuals, clauses, universals, edges }: NormalForm): number[] {
  const about = new Map(individuals.map((individual) => [individual, [] as number[]]));
  for (const { from, axiom } of edges) about.get(from)!.push(axiom);
  for (const { body, axiom } of clauses) about.get(body[0])?.push(axiom);
  for (const { trigger, axiom } of universals) about.get(trigger)?.push(axiom);
  return [...about.values()].flat();
}

/** For each literal, the premises and then the axiom of each rule that derives it. */
function originsOf({ clauses, existentials, universals }: NormalForm): Map<number, Item[]> {
  const origins = new Map<number, Item[]>();
  const addRule = (head: number, premises: readonly number[], axiom: number) => {
    for (const premise of premises) addTo(origins, head, literalItem(premise));
    addTo(origins, head, axiomItem(axiom));
  };
  for (const { body, heads, axiom } of clauses) {
    for (const head of heads) addRule(head, body, axiom);
  }
  const generators = new Map<number, number[]>();
  for (const { trigger, role, filler } of existentials) {
    if (filler !== TOP) addRule(filler, [trigger], NO_AXIOM);
    addTo(generators, role, trigger);
    addTo(generators, inverse(role), trigger);
  }
  for (const { trigger, role, filler, axiom } of universals) {
    // A domain or a range needs nothing but an edge.
    addRule(filler, trigger === TOP ? (generators.get(role) ?? []) : [trigger], axiom);
  }
  return origins;
}

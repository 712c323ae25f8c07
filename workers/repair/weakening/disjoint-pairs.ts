import type { Axiom, NamedClass } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { toldDisjointness } from '../../owl/told';
import type { Taxonomy, TaxonomyNode } from '../../reasoner/taxonomy';
import { addTo, entryOf } from '../../runtime/grouping';
import { reachedFrom } from '../../runtime/reachability';
import { visitAll, type Task } from '../../runtime/task';

type Node = TaxonomyNode<NamedClass>;

/** A longer list is not walked in pairs. */
const MAX_PAIRED = 32;

/** The classes that lie below just the same members of disjointness axioms. */
interface Cohort {
  readonly above: readonly Node[];
  /** By the number of a long list: the one member of it that they lie below. */
  readonly inLongLists: Map<number, Node>;
  size: number;
  /** The cohort for which this one was last counted. */
  countedFor?: Cohort;
}

/** Kept with the nodes, since the candidates for one repair mostly share a taxonomy. */
const descendants = new WeakMap<Node, readonly Node[]>();

/** How many pairs of satisfiable classes lie below two that are stated to be disjoint. */
export function* disjointPairsIn(
  terms: Terms,
  taxonomy: Taxonomy<NamedClass>,
  axioms: readonly Axiom[],
): Task<number> {
  const lists: Node[][] = [];
  const listsWith = new Map<Node, number[]>();
  yield* visitAll(axioms, (axiom) => {
    for (const list of isPlainInclusion(axiom) ? [] : toldDisjointness(terms, axiom)) {
      const nodes = list.flatMap((named) => taxonomy.nodeOf(named) ?? []);
      for (const node of nodes) addTo(listsWith, node, lists.length);
      lists.push(nodes);
    }
  });
  const cohorts = yield* cohortsBelow([...listsWith.keys()]);
  const below = new Map<Node, Cohort[]>();
  for (const cohort of cohorts) {
    for (const node of cohort.above) {
      addTo(below, node, cohort);
      for (const list of listsWith.get(node)!) {
        if (lists[list].length > MAX_PAIRED) cohort.inLongLists.set(list, node);
      }
    }
  }

  const cohortsUnder = (nodes: readonly Node[]) => [
    ...new Set(nodes.flatMap((node) => below.get(node)!)),
  ];
  const totals = new Map<string, number>();
  /** All that lie below its long lists, less those that lie below the same member of each. */
  const byLongLists = (cohort: Cohort) => {
    const own = [...cohort.inLongLists.keys()];
    const total = entryOf(totals, own.join(), () =>
      sizeOf(cohortsUnder(own.flatMap((list) => lists[list]))),
    );
    const near = cohortsUnder([...new Set(cohort.inLongLists.values())]);
    return total - sizeOf(near.filter((other) => !differInLongList(cohort, other)));
  };
  let orderedPairs = 0;
  const count = (cohort: Cohort, partner: Node) => {
    for (const other of below.get(partner)!) {
      if (other.countedFor !== cohort && !differInLongList(cohort, other))
        orderedPairs += cohort.size * other.size;
      other.countedFor = cohort;
    }
  };
  for (const cohort of cohorts) {
    orderedPairs += cohort.size * byLongLists(cohort);
    for (const node of cohort.above) {
      for (const list of listsWith.get(node)!) {
        if (cohort.inLongLists.has(list)) continue;
        for (const partner of lists[list]) if (partner !== node) count(cohort, partner);
      }
    }
    yield;
  }
  return orderedPairs / 2;
}

/** Whether some satisfiable class lies below two of these. */
export function overlap(taxonomy: Taxonomy<NamedClass>, classes: readonly NamedClass[]): boolean {
  const seen = new Set<Node>();
  for (const node of classes.flatMap((named) => taxonomy.nodeOf(named) ?? [])) {
    for (const descendant of descendantsOf(node)) {
      if (seen.has(descendant)) return true;
      seen.add(descendant);
    }
  }
  return false;
}

function descendantsOf(top: Node): readonly Node[] {
  return entryOf(descendants, top, () => [...reachedFrom([top], (node) => node.children)]);
}

function isPlainInclusion({ kind, args }: Axiom): boolean {
  if (kind !== 'SubClassOf') return false;
  return args[1].kind === 'Class' || args[1].kind === 'ObjectSomeValuesFrom';
}

function differInLongList(one: Cohort, other: Cohort): boolean {
  if (other.inLongLists.size === 0) return false;
  for (const [list, member] of one.inLongLists) {
    if ((other.inLongLists.get(list) ?? member) !== member) return true;
  }
  return false;
}

function sizeOf(cohorts: readonly Cohort[]): number {
  return cohorts.reduce((sum, { size }) => sum + size, 0);
}

function* cohortsBelow(stated: readonly Node[]): Task<Cohort[]> {
  const positionsAbove = new Map<Node, number[]>();
  yield* visitAll(stated, (member, position) => {
    for (const node of descendantsOf(member)) addTo(positionsAbove, node, position);
  });
  const cohorts = new Map<string, Cohort>();
  for (const [node, positions] of positionsAbove) {
    const cohort = entryOf(cohorts, positions.join(), () => ({
      above: positions.map((at) => stated[at]),
      inLongLists: new Map(),
      size: 0,
    }));
    cohort.size += node.members.length;
  }
  return [...cohorts.values()];
}

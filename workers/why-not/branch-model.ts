import { literalOf } from '../owl/datatypes/datatype-map';
import type { DataValue } from '../owl/datatypes/value-set';
import type { DataProperty, LiteralValue, ObjectProperty } from '../owl/model';
import { literalValue } from '../owl/terms';
import { Status } from '../tableau/blocking';
import { NONE } from '../tableau/graph';
import { opaqueFacts, SOME_VALUE } from '../tableau/opaque-data';
import type { Tableau } from '../tableau/tableau';
import type { Edge, Element, Interpretation } from './interpretation';

/**
 * What becomes of a blocked node. `identify`: its blocker takes its place. `share`: it stays, and
 * shares its blocker's successors. `cut`: it stays without successors, and says where it repeats.
 * The first two give a finite structure that number restrictions may rule out.
 */
export type Folding = 'identify' | 'share' | 'cut';

/** Reads interpretations off a complete, clash-free branch. Implied edges are left to the caller. */
export class BranchReader {
  private readonly nodes: readonly number[];
  private readonly values: ReadonlyMap<number, DataValue>;

  constructor(private readonly tableau: Tableau) {
    const { graph, blocking, dataValues } = tableau;
    const present = graph.nodes.flatMap(({ isAlive }, node) =>
      isAlive && blocking.statuses[node] !== Status.BelowBlocked ? [node] : [],
    );
    this.nodes = present.filter((node) => !graph.nodes[node].isData);
    this.values = dataValues.assign(present.filter((node) => graph.nodes[node].isData));
  }

  get hasBlockedNodes(): boolean {
    return this.nodes.some((node) => this.blockerOf(node) !== undefined);
  }

  read(witnessNode: number, folding: Folding): Interpretation & { witness: number } {
    const { graph, base } = this.tableau;
    const kept = this.nodes.filter(
      (node) => folding !== 'identify' || this.blockerOf(node) === undefined,
    );
    const elementOf = new Map(kept.map((node, element) => [node, element]));
    for (const node of this.nodes)
      if (!elementOf.has(node)) elementOf.set(node, elementOf.get(this.blockerOf(node)!)!);

    const edges: Edge[] = [];
    const connect = (from: number, role: number, to: number) => {
      const property = base.rules.roleBox.propertyOf(role) as ObjectProperty;
      if (property === base.terms.topObjectProperty) return;
      const [source, target] = (role % 2 === 0 ? [from, to] : [to, from]).map((node) =>
        elementOf.get(node)!,
      );
      edges.push({ from: source, property, to: target, implied: false });
    };
    for (const node of kept) {
      const blocker = this.blockerOf(node);
      if (blocker !== undefined && folding === 'cut') continue;
      const model = blocker ?? node;
      for (const edge of this.ownEdges(model)) {
        if (elementOf.has(graph.other(edge))) {
          connect(node, graph.value(edge), graph.other(edge) === model ? node : graph.other(edge));
        }
      }
    }
    const classes = new Map(
      [...base.rules.concepts.classes].map(([named, concept]) => [concept, named]),
    );
    const elements = kept.map((node): Element => {
      const blocker = this.blockerOf(node);
      const concepts = this.conceptsOf(node);
      return {
        classes: concepts.flatMap((concept) => classes.get(concept) ?? []),
        individuals: concepts.flatMap((concept) => {
          const described = base.rules.concepts.table[concept];
          return described.shape === 'nominal' ? [described.individual] : [];
        }),
        values: this.valuesOf(blocker ?? node),
        ...(folding === 'cut' && blocker !== undefined && { repeats: elementOf.get(blocker) }),
      };
    });
    return { elements, edges, witness: elementOf.get(graph.survivorOf(witnessNode))! };
  }

  private blockerOf(node: number): number | undefined {
    const status = this.tableau.blocking.statuses[node];
    return status >= 0 ? status : undefined;
  }

  /** The edges that a node brings to the model: to its children, to itself, and to other roots. */
  private ownEdges(node: number): number[] {
    const { graph } = this.tableau;
    const edges: number[] = [];
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      const other = graph.other(edge);
      const { isAlive, parent } = graph.nodes[other];
      const isOwn =
        other === node ||
        parent === node ||
        (parent === NONE && other !== graph.nodes[node].parent);
      if (isAlive && isOwn) edges.push(edge);
    }
    return edges.toReversed();
  }

  private conceptsOf(node: number): number[] {
    const { graph } = this.tableau;
    const concepts: number[] = [];
    for (let fact = graph.nodes[node].lastConcept; fact !== NONE; fact = graph.previous(fact)) {
      concepts.push(graph.value(fact));
    }
    return concepts.toReversed();
  }

  private valuesOf(node: number): Element['values'] {
    const { graph, base } = this.tableau;
    const { roleBox } = base.rules;
    const values = new Map<string, Element['values'][number]>();
    for (const edge of this.ownEdges(node).filter(
      (each) => graph.nodes[graph.other(each)].isData,
    )) {
      const value = this.literalAt(graph.other(edge));
      for (const role of roleBox.ancestorsOf(graph.value(edge))) {
        const property = roleBox.propertyOf(role) as DataProperty;
        values.set(`${role} ${value.datatype} ${value.language} ${value.text}`, {
          property,
          value,
        });
      }
    }
    return [...values.values()];
  }

  private literalAt(node: number): LiteralValue {
    const { graph, state, base } = this.tableau;
    const ranges = [...opaqueFacts(state, node)]
      .filter(
        ([fact]) => graph.value(fact) % 2 === 0 && !base.definedDatatypes.has(graph.value(fact)),
      )
      .map(([, { range }]) => range);
    const literal = ranges.find((range) => range.kind === 'DataOneOf')?.args[0];
    const datatype = ranges.find((range) => range.kind === 'Datatype');
    if (literal && literal.datatype !== SOME_VALUE) return literal;
    if (datatype) return literalValue(`value ${node}`, datatype.iri);
    return literalOf(this.values.get(literal ? this.firstHolderOf(node) : node)!);
  }

  /** Of the nodes that stand for one shared value, the one whose assignment they all take. */
  private firstHolderOf(node: number): number {
    const { graph, state } = this.tableau;
    const shared = [...opaqueFacts(state, node)].find(
      ([, { range }]) => range.kind === 'DataOneOf',
    )!;
    return [...this.values.keys()].find(
      (other) => graph.factOf(other, graph.value(shared[0])) !== NONE,
    )!;
  }
}

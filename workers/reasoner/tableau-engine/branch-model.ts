import { literalOf } from '../../owl/datatypes/datatype-map';
import type { DataValue } from '../../owl/datatypes/value-set';
import type {
  ClassExpression,
  DataProperty,
  LiteralValue,
  NamedClass,
  ObjectProperty,
} from '../../owl/model';
import { someSubterm } from '../../owl/signature';
import { literalValue } from '../../owl/terms';
import { addTo } from '../../runtime/grouping';
import { Status } from '../../tableau/blocking';
import { NONE } from '../../tableau/graph';
import { opaqueFacts, SOME_VALUE } from '../../tableau/opaque-data';
import type { Tableau } from '../../tableau/tableau';
import type { Draft, Edge, Element } from '../../owl/interpretation';
import { needlessAmong } from '../needless';

/**
 * What becomes of a blocked node. `identify`: its blocker takes its place. `share`: it stays, and
 * shares its blocker's successors. `cut`: it stays without successors, and says where it repeats.
 * The first two give a finite structure that number restrictions may rule out.
 */
export type Folding = 'identify' | 'share' | 'cut';

/** Reads interpretations off a complete, clash-free branch. Implied edges are left to the caller. */
export class BranchReader {
  private readonly nodes: ReadonlySet<number>;
  private readonly spare: ReadonlySet<number>;
  /** The nodes that a guess made of two. */
  private readonly merged: ReadonlySet<number>;
  private readonly classes: ReadonlyMap<number, NamedClass>;
  private readonly values: ReadonlyMap<number, DataValue>;

  constructor(private readonly tableau: Tableau) {
    const { graph, blocking, dataValues, state, base } = tableau;
    const present = graph.nodes.flatMap(({ isAlive }, node) =>
      isAlive && blocking.statuses[node] !== Status.BelowBlocked ? [node] : [],
    );
    this.nodes = new Set(present.filter((node) => !graph.nodes[node].isData));
    this.spare = new Set([...this.nodes].flatMap((node) => this.spareChildrenOf(node)));
    this.merged = new Set(
      state.decisions.flatMap(({ guess }) =>
        guess.kind === 'same' ? graph.survivorOf(guess.first) : [],
      ),
    );
    this.classes = new Map(
      Array.from(base.rules.concepts.classes, ([named, concept]) => [concept, named]),
    );
    this.values = dataValues.assign(present.filter((node) => graph.nodes[node].isData));
  }

  get hasBlockedNodes(): boolean {
    return [...this.nodes].some((node) => this.blockerOf(node) !== undefined);
  }

  get hasSpareNodes(): boolean {
    return this.spare.size > 0;
  }

  /** `isTidy` leaves out the successors that a sibling makes needless. */
  read(witnessNode: number, folding: Folding, isTidy = false): Draft {
    const { graph, base } = this.tableau;
    const elementOf = new Map<number, number>();
    const elementFor = (node: number) => {
      const kept = folding === 'identify' ? (this.blockerOf(node) ?? node) : node;
      if (!elementOf.has(kept)) elementOf.set(kept, elementOf.size);
      return elementOf.get(kept)!;
    };
    for (const node of this.nodes) if (graph.nodes[node].parent === NONE) elementFor(node);

    const edges: Edge[] = [];
    for (const [node, element] of elementOf) {
      const blocker = this.blockerOf(node);
      if (blocker !== undefined && folding === 'cut') continue;
      for (const edge of this.ownEdges(blocker ?? node)) {
        const [role, other] = [graph.value(edge), graph.other(edge)];
        if (!this.nodes.has(other) || (isTidy && this.spare.has(other))) continue;
        const neighbour = other === blocker ? element : elementFor(other);
        const property = base.rules.roleBox.propertyOf(role) as ObjectProperty;
        const [from, to] = role % 2 === 0 ? [element, neighbour] : [neighbour, element];
        if (property !== base.terms.topObjectProperty)
          edges.push({ from, property, to, implied: false });
      }
    }
    const elements = Array.from(elementOf.keys(), (node): Element => {
      const blocker = this.blockerOf(node);
      const isCut = folding === 'cut' && blocker !== undefined;
      return { ...this.elementAt(node), ...(isCut && { repeats: elementOf.get(blocker) }) };
    });
    const witness = elementOf.get(graph.survivorOf(witnessNode))!;
    return { elements, edges, witness, definitions: this.lazyDefinitions() };
  }

  private lazyDefinitions(): Map<NamedClass, ClassExpression> {
    const { lazy, axioms, terms } = this.tableau.base;
    const definitions = new Map<NamedClass, ClassExpression>();
    for (const { name, source } of lazy.values()) {
      const [named, axiom] = [this.classes.get(name)!, axioms[source - 1]];
      const sides =
        axiom.kind === 'DisjointUnion'
          ? [axiom.args[0], terms.make('ObjectUnionOf', axiom.args.slice(1))]
          : (axiom.args as readonly ClassExpression[]);
      // The name's own side may be any expression that comes to it, such as a double complement.
      const isApart = (side: ClassExpression) => !someSubterm(side, (term) => term === named);
      const body = sides.find(isApart) ?? sides.find((side) => side !== named);
      if (body) definitions.set(named, body);
    }
    return definitions;
  }

  private elementAt(node: number): Element {
    const { table } = this.tableau.base.rules.concepts;
    const concepts = this.conceptsOf(node);
    return {
      classes: concepts.flatMap((concept) => this.classes.get(concept) ?? []),
      individuals: concepts.flatMap((concept) => {
        const described = table[concept];
        return described.shape === 'nominal' ? [described.individual] : [];
      }),
      values: this.valuesOf(this.blockerOf(node) ?? node),
      ...(this.merged.has(node) && { merged: true }),
    };
  }

  /** The children that no number restriction counts on, and that a sibling can stand in for. */
  private spareChildrenOf(parent: number): number[] {
    const { graph, base } = this.tableau;
    const roles = new Map<number, number[]>();
    for (const edge of this.ownEdges(parent)) {
      const other = graph.other(edge);
      if (other !== parent && this.nodes.has(other)) addTo(roles, other, graph.value(edge));
    }
    const isOptional = (node: number) =>
      graph.nodes[node].parent === parent && graph.nodes[node].lastMembership === NONE;
    const standsIn = (sibling: number, child: number) =>
      roles.get(child)!.every((role) => base.rules.roleBox.hasSubRole(roles.get(sibling)!, role)) &&
      this.conceptsOf(child).every(
        (concept) => !base.rules.of(concept).isRequired || graph.factOf(sibling, concept) !== NONE,
      );
    return needlessAmong([...roles.keys()], isOptional, standsIn);
  }

  private blockerOf(node: number): number | undefined {
    const status = this.tableau.blocking.statuses[node];
    return status >= 0 ? status : undefined;
  }

  /** The edges that a node brings to the model: to its children, to itself, and to other roots. */
  private ownEdges(node: number): number[] {
    const { graph } = this.tableau;
    const isOwn = (other: number) => {
      const { isAlive, parent } = graph.nodes[other];
      const isOtherRoot = parent === NONE && other !== graph.nodes[node].parent;
      return isAlive && (other === node || parent === node || isOtherRoot);
    };
    const edges = graph.factsFrom(graph.nodes[node].lastEdge).reverse();
    return edges.filter((edge) => isOwn(graph.other(edge)));
  }

  private conceptsOf(node: number): number[] {
    const { graph } = this.tableau;
    const facts = graph.factsFrom(graph.nodes[node].lastConcept).reverse();
    return facts.map((fact) => graph.value(fact));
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

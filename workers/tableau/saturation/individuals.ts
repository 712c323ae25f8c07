import { addTo } from '../../runtime/grouping';
import { BOTTOM } from '../concepts';
import { NONE, type Graph } from '../graph';
import type { KnowledgeBase } from '../knowledge-base';
import type { Tableau } from '../tableau';
import type { Label } from './label';

/** The labels of the individuals in one model of them, which a tableau has frozen. */
export class Individuals {
  private readonly graph: Graph;
  /** By nominal: the latest concept fact of its node, and whether a choice put it at that node. */
  private readonly nodes = new Map<number, { lastConcept: number; isMoved: boolean }>();
  /** By nominal: the lists of different individuals that it is on. */
  private readonly groups = new Map<number, number[]>();
  private readonly base: KnowledgeBase;

  constructor({ base, graph, state }: Tableau) {
    this.base = base;
    this.graph = graph;
    for (const nominal of state.individuals.keys()) {
      const node = state.nodeOf(nominal);
      const isMoved = graph.isUncertain(graph.factOf(node, nominal));
      this.nodes.set(nominal, { lastConcept: graph.nodes[node].lastConcept, isMoved });
    }
    base.different.forEach(({ nominals }, group) => {
      for (const nominal of nominals) addTo(this.groups, nominal, group);
    });
  }

  /** Adds to a label with nominals what the model has derived about them without a choice. */
  addEntailed(label: Label): void {
    const { graph } = this;
    for (const nominal of label.nominals) {
      const { lastConcept, isMoved } = this.nodes.get(nominal)!;
      for (let fact = isMoved ? NONE : lastConcept; fact !== NONE; fact = graph.previous(fact)) {
        if (!graph.isUncertain(fact)) label.add(graph.value(fact));
      }
    }
    if (label.nominals.length === 1) return;
    const groups = label.nominals.flatMap((nominal) => this.groups.get(nominal) ?? []);
    if (new Set(groups).size < groups.length) label.add(BOTTOM);
  }

  /** Makes a label that of its individual in the model. Adds ⊥ if the model would have to change. */
  addModelled(label: Label): void {
    const { graph } = this;
    const { lastConcept } = this.nodes.get(label.nominals[0])!;
    const modelled = new Set<number>();
    for (let fact = lastConcept; fact !== NONE; fact = graph.previous(fact)) {
      modelled.add(graph.value(fact));
      label.add(graph.value(fact));
    }
    const { witness, program, keys } = this.base;
    const isAlone = label.has(witness) && !program && keys.length === 0;
    let fits = label.close();
    for (let at = 0; fits && at < label.length; at++)
      fits = modelled.has(label.items[at]) || this.changesNothing(label.items[at], isAlone);
    if (fits && !isAlone) fits = label.disjunctions.every(({ heads }) => label.hasAny(heads));
    if (!fits) label.add(BOTTOM);
  }

  /**
   * An atom is false unless a label holds it, and the parts of ⊓ and ⊔ are in the label themselves.
   * A new atom is harmless too if no neighbour sees it, and no other label adds to the individual.
   */
  private changesNothing(literal: number, isAlone: boolean): boolean {
    const { concept, isRequired, universals, isCounted } = this.base.rules.of(literal);
    const { shape } = concept;
    if (universals || isCounted) return false;
    if (shape === 'atom' && isAlone) return true;
    return !isRequired || shape === 'negatedAtom' || shape === 'and' || shape === 'or';
  }
}

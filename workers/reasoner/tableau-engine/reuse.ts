/**
 * Small models by reusing elements. Each new successor becomes an element that is there already, if
 * that leaves the branch open, and else a root of its own. A complete branch thus has only roots:
 * nothing is blocked, and it is a finite model as it stands.
 */
import type { Draft } from '../../owl/interpretation';
import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { GaveUp, orElse } from '../../runtime/gave-up';
import type { Task } from '../../runtime/task';
import { within } from '../../runtime/within';
import { CompiledOntology } from '../../tableau/compiled-ontology';
import { NONE, type Graph } from '../../tableau/graph';
import { merge, promote } from '../../tableau/merging';
import type { State } from '../../tableau/state';
import { violatorsOf, type Subsumption } from '../goals';
import { BranchReader } from './branch-model';

/**
 * `alike`: only an element that has all the successor's classes will do. `few`: any will, and a
 * branch fails once it has more than a few elements, so that early choices get revised too.
 */
export type Reuse = 'alike' | 'any' | 'few';

/** A successor that so many elements have refused gets its own. */
const MAX_REFUSALS = 24;
/** Where every model is infinite, the search would never end. Both bounds grow with the axioms. */
const MAX_PAUSES = 20;
const MAX_ROOTS = 40;
const FEW_ROOTS = 4;

/**
 * A structure in which the subsumption fails; undefined if the search gives up. As all elements are
 * roots, every implied edge counts, and that can prove more than the plain tableau outside OWL 2 DL.
 */
export function* draftByReuse(
  terms: Terms,
  axioms: readonly Axiom[],
  failing: Subsumption,
  reuse: Reuse,
): Task<Draft | 'entailed' | undefined> {
  const goals = [violatorsOf(terms, failing)];
  const compiled = yield* CompiledOntology.of(terms, axioms, {
    goals,
    exactLabels: reuse === 'few',
  });
  yield* compiled.saturate();
  const tableau = compiled.newTableau({
    spellsOutModel: true,
    beforeExpansion: () => rule.applyOne(),
  });
  tableau.addIndividuals();
  const witness = tableau.addWitness(compiled.base.goals);
  const rule: ReuseRule = new ReuseRule(tableau.state, witness, reuse, MAX_ROOTS + axioms.length);
  const search = within(MAX_PAUSES + (axioms.length >> 3), tableau.solve());
  const result = yield* orElse(search, () => undefined);
  if (result === 'satisfiable') return new BranchReader(tableau).read(witness, 'cut');
  return result === 'unsatisfiable' && reuse !== 'few' ? 'entailed' : undefined;
}

class ReuseRule {
  private readonly graph: Graph;
  private readonly classes: ReadonlySet<number>;

  /** The nodes before `start` are the individuals, which are never reused. */
  constructor(
    private readonly state: State,
    private readonly start: number,
    private readonly reuse: Reuse,
    private readonly maxRoots: number,
  ) {
    this.graph = state.graph;
    this.classes = new Set(state.rules.concepts.classes.values());
  }

  /** Turns the oldest tree node into a root. Returns whether there was one. */
  applyOne(): boolean {
    const { state, graph } = this;
    const roots: number[] = [];
    let successor = NONE;
    for (let node = this.start; node < graph.nodes.length; node++) {
      const { isAlive, isData, parent } = graph.nodes[node];
      if (!isAlive || isData) continue;
      if (parent === NONE) roots.push(node);
      else if (successor === NONE) successor = node;
    }
    state.work += (graph.nodes.length - this.start) >> 3;
    if (successor === NONE) return false;
    if (this.reuse === 'few' && roots.length > FEW_ROOTS) {
      const choices = state.decisions.map(({ before }) => before.factCount);
      graph.reportClash(graph.lemmaOfAll(choices), NONE);
      return true;
    }
    if (roots.length > this.maxRoots) throw new GaveUp('no small model was found');
    const root = this.closestTo(successor, roots);
    if (root === NONE) promote(state, successor, NONE);
    else
      merge(graph, successor, root, state.decide({ kind: 'same', first: successor, second: root }));
    return true;
  }

  /** Of the roots that may be the successor: the one that gains fewest classes, then the plainest. */
  private closestTo(successor: number, roots: readonly number[]): number {
    const { state, graph } = this;
    const open = roots.filter((root) => graph.sharedGroup(successor, root) === NONE);
    if (roots.length - open.length >= MAX_REFUSALS) return NONE;
    const classes = this.classesOf(successor);
    state.work += roots.length * (2 + (classes.length >> 2));
    let best = { root: NONE, gain: this.reuse === 'alike' ? 0 : Infinity, size: Infinity };
    for (const root of open) {
      const gain = classes.filter((concept) => graph.factOf(root, concept) === NONE).length;
      const size = graph.nodes[root].conceptCount;
      if (gain < best.gain || (gain === best.gain && size < best.size)) best = { root, gain, size };
    }
    return best.root;
  }

  private classesOf(node: number): number[] {
    const { graph } = this;
    const concepts = graph
      .factsFrom(graph.nodes[node].lastConcept)
      .map((fact) => graph.value(fact));
    return concepts.filter((concept) => this.classes.has(concept));
  }
}

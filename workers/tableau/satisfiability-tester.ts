import type { Task } from '../runtime/task';
import type { CompiledOntology } from './compiled-ontology';
import type { Caveat, Tableau } from './tableau';

/**
 * Runs many satisfiability tests against one knowledge base, one at a time.
 *
 * The model of the individuals is built once, and each test first tries to extend it. Only a test
 * that contradicts one of its choices is run again, from the facts that needed no choice.
 */
export class SatisfiabilityTester {
  /** Those of the models so far. */
  readonly caveats = new Set<Caveat>();
  private readonly onModel: Tableau;
  private fromScratch: Tableau | undefined;

  constructor(readonly compiled: CompiledOntology) {
    this.onModel = compiled.newTableau();
  }

  /** Must come first. Returns the tableau that holds a model of the individuals, if there is one. */
  *modelIndividuals(): Task<Tableau | undefined> {
    const tableau = this.onModel;
    tableau.addIndividuals();
    if (tableau.graph.nodes.length === 0) tableau.state.addRoot();
    if ((yield* tableau.solve()) !== 'satisfiable') return undefined;
    this.keep(tableau);
    tableau.freeze();
    return tableau;
  }

  /** Returns the tableau that holds a model, until the next test; or undefined if there is none. */
  *test(assume: (tableau: Tableau) => void): Task<Tableau | undefined> {
    const outcome = yield* this.run(this.onModel, assume);
    return outcome === 'frozen' ? yield* this.testAfresh(assume) : outcome;
  }

  /** The same, without the choices of the first model. */
  *testAfresh(assume: (tableau: Tableau) => void): Task<Tableau | undefined> {
    const outcome = yield* this.run((this.fromScratch ??= yield* this.startFromScratch()), assume);
    return outcome === 'frozen' ? undefined : outcome;
  }

  private *run(
    tableau: Tableau,
    assume: (tableau: Tableau) => void,
  ): Task<Tableau | 'frozen' | undefined> {
    tableau.rollBack();
    assume(tableau);
    const result = yield* tableau.solve();
    if (result !== 'satisfiable') return result === 'frozen' ? result : undefined;
    this.keep(tableau);
    return tableau;
  }

  /** It freezes no guess and no successor, so no test on it ends as `frozen`. */
  private *startFromScratch(): Task<Tableau> {
    const tableau = this.compiled.newTableau();
    tableau.addIndividuals();
    yield* tableau.propagate();
    tableau.freeze();
    return tableau;
  }

  private keep(tableau: Tableau): void {
    tableau.rememberModel();
    const since = tableau === this.onModel ? tableau.frozenFactCount : 0;
    for (const caveat of tableau.caveats(since)) this.caveats.add(caveat);
  }
}

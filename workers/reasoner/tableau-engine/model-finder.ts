import type { Task } from '../../runtime/task';
import type { CompiledOntology } from '../../tableau/compiled-ontology';
import { TOP } from '../../tableau/concepts';
import type { Rules } from '../../tableau/rules';
import { SatisfiabilityTester } from '../../tableau/satisfiability-tester';
import type { Context } from '../../tableau/saturation/contexts';
import type { Saturation } from '../../tableau/saturation/saturation';
import type { Caveat, Tableau } from '../../tableau/tableau';

/** An element of a model: its label in saturation, or its node in a tableau until the next search. */
export type Element =
  { readonly label: Int32Array } | { readonly tableau: Tableau; readonly node: number };

const NO_CAVEATS: ReadonlySet<Caveat> = new Set();

/** Finds models one at a time: by saturation where that can, and else by the tableau. */
export class ModelFinder {
  private tester: SatisfiabilityTester | undefined;

  constructor(
    readonly compiled: CompiledOntology,
    readonly saturation: Saturation,
  ) {}

  /** Those of the models so far. */
  get caveats(): ReadonlySet<Caveat> {
    return this.tester?.caveats ?? NO_CAVEATS;
  }

  /** Must come first. Returns whether the axioms have a model. Throws GaveUp, as `find` does. */
  *modelIndividuals(): Task<boolean> {
    const { compiled, saturation } = this;
    if (compiled.base.rules.concepts.nominals.size === 0) {
      yield* saturation.saturate([TOP]);
      if (saturation.contextOf(TOP).isModel) return true;
    }
    // The tableau then gives each new successor at once what it would learn from those below it.
    yield* saturation.saturate(namedFillers(compiled.base.rules));
    this.tester = new SatisfiabilityTester(compiled);
    const model = yield* this.tester.modelIndividuals();
    if (model) yield* saturation.relyOn(model);
    return model !== undefined;
  }

  /** An element with the core of a saturated context, if there can be one. */
  *find(context: Context): Task<Element | undefined> {
    if (context.isUnsatisfiable) return undefined;
    const label = yield* this.saturation.modelOf(context);
    if (label) return { label };
    if (!this.tester) {
      const tester = new SatisfiabilityTester(this.compiled);
      yield* tester.modelIndividuals();
      this.tester = tester;
    }
    const entailed = Array.from(this.saturation.labelOf(context));
    let node = 0;
    const tableau = yield* this.tester.test((each) => void (node = each.addWitness(entailed)));
    return tableau && { tableau, node };
  }
}

function namedFillers(rules: Rules): number[] {
  const { table } = rules.concepts;
  const fillers: number[] = [];
  for (let literal = 0; literal < table.length; literal += 2) {
    const { atLeast } = rules.entry(literal);
    if (!atLeast || rules.roleBox.isData(atLeast.role)) continue;
    if (table[atLeast.filler].shape === 'atom') fillers.push(atLeast.filler);
  }
  return fillers;
}

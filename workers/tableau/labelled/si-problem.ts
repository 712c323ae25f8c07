import { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, TRUE, type Node } from '../../boolean/bdd/diagram';
import type { Axiom, ClassExpression, Of } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import type { Task } from '../../runtime/task';
import type { NormalForm } from './normal-form';
import { normalise } from './normalisation';
import { pruned } from './pruning';
import { variableOrder, type VariableOrder } from './variable-order';

type Subsumption = Of<'SubClassOf'>;

export interface SiQuery {
  readonly terms: Terms;
  readonly refutable: readonly Axiom[];
  readonly fixed: readonly Axiom[];
  /** The query holds if all subsumptions of one goal do. */
  readonly goals: readonly (readonly Subsumption[])[];
}

/** Rules, among them the denial of one subsumption. Which sets of axioms make them inconsistent? */
export interface SiProblem {
  readonly form: NormalForm;
  readonly order: VariableOrder;
  /** Takes the answer. Its variables keep to the order. */
  readonly bdd: Bdd;
  readonly variableCount: number;
  /** The variable of a refutable axiom; of any other, whether it is there or not. */
  readonly labelOf: (axiom: number) => Node;
}

/** Computes the pinpointing formula of a problem. It may throw GaveUp or DiagramTooLarge. */
export type Calculus = (problem: SiProblem) => Task<Node>;

/** The pinpointing formula of a query; variable v is `refutable[groups[v]]`. Throws BeyondSi. */
export function* pinpointingFormula(
  { terms, refutable, fixed, goals }: SiQuery,
  calculus: Calculus,
): Task<{ bdd: Bdd; root: Node; groups: number[] }> {
  const denials = goals.flat().map((subsumption) => denialOf(terms, subsumption));
  const form = pruned(yield* normalise(terms, [...refutable, ...fixed, ...denials]));
  const order = variableOrder(form);
  const used = [...order.axioms.keys()].filter((axiom) => axiom < refutable.length);
  const groups = [...new Set([...used, ...refutable.keys()])];
  const bdd = new Bdd();
  const variables = new Map(used.map((axiom, variable) => [axiom, bdd.variable(variable)]));
  const firstDenial = refutable.length + fixed.length;
  const problemOf = (denial: number): SiProblem => {
    const isPresent = (axiom: number) => axiom < firstDenial || axiom === denial;
    const labelOf = (axiom: number) => variables.get(axiom) ?? (isPresent(axiom) ? TRUE : FALSE);
    return { form, order, bdd, variableCount: used.length, labelOf };
  };

  let root = FALSE;
  let end = firstDenial;
  for (const { length } of goals) {
    let all = TRUE;
    end += length;
    for (let denial = end - length; denial < end && all !== FALSE; denial++) {
      all = bdd.and(all, yield* calculus(problemOf(denial)));
    }
    root = bdd.or(root, all);
  }
  return { bdd, root, groups };
}

/** Asserts a counter-example: the individual that the subsumption is about, or else a new one. */
function denialOf(terms: Terms, { args: [sub, sup] }: Subsumption): Axiom {
  const conjuncts = sub.kind === 'ObjectIntersectionOf' ? sub.args : [sub];
  const subject = conjuncts.find(isSingleton);
  const rest = conjuncts.filter((conjunct) => conjunct !== subject);
  return terms.derive(() =>
    terms.make('ClassAssertion', [
      terms.make('ObjectIntersectionOf', [...rest, terms.make('ObjectComplementOf', [sup])]),
      subject?.args[0] ?? terms.fresh('AnonymousIndividual'),
    ]),
  );
}

function isSingleton(expression: ClassExpression): expression is Of<'ObjectOneOf'> {
  return expression.kind === 'ObjectOneOf' && expression.args.length === 1;
}

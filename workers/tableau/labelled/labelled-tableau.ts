import { FALSE, TRUE, type Node } from '../../boolean/bdd/diagram';
import { minimalCuts, type SetFamily } from '../../boolean/bdd/set-family';
import type { Task } from '../../runtime/task';
import { Branches, type Option } from './branches';
import { Effort } from './effort';
import { Expansion } from './expansion';
import { LabelledGraph } from './labelled-graph';
import type { SiProblem } from './si-problem';

const MAX_STEPS = 10_000_000;

function startTableau(problem: SiProblem, budget: number) {
  const effort = new Effort('the labelled tableau', budget);
  const graph = new LabelledGraph(problem, effort);
  const branches = new Branches(graph);
  return { effort, graph, branches, expansion: new Expansion(graph, branches, effort) };
}

/**
 * The post-rules solution (PRS): saturates each branch, and conjoins their clash formulas. A set
 * of axioms for which one branch has no clash is satisfiable, so later branches ignore it.
 */
export function* clashFormula(problem: SiProblem, budget = MAX_STEPS): Task<Node> {
  const { graph, branches, expansion } = startTableau(problem, budget);
  let formula = TRUE;
  do {
    yield* expansion.saturate(formula);
    formula = yield* problem.bdd.conjoin(formula, graph.clash);
  } while (yield* branches.backjump(graph.decisionsBehind(formula)));
  return formula;
}

/**
 * The run-time solution (RTS): a branch works with all axioms but those that it excludes, and
 * breaks a clash by branching on the minimal ways to exclude more. The exclusions of the branches
 * that end without a clash are kept as the clauses of a formula, which drops all but the minimal.
 */
export function* exclusionFormula(problem: SiProblem, budget = MAX_STEPS): Task<Node> {
  const { bdd } = problem;
  const { effort, graph, branches, expansion } = startTableau(problem, budget);
  let formula = TRUE;
  for (let goesOn = true; goesOn;) {
    if (effort.spend()) yield;
    const { exclusion } = graph;
    const anyExcluded = anyOf(problem, exclusion.variables);
    const remainder = yield* bdd.conjoin(formula, allBut(problem, exclusion.variables));
    yield* expansion.saturate(remainder);
    if ((yield* bdd.conjoin(remainder, graph.clash)) === FALSE) {
      formula = yield* bdd.conjoin(formula, anyExcluded);
      goesOn = yield* branches.backjump(exclusion.decision);
    } else {
      const withClash = yield* bdd.conjoin(formula, graph.clash);
      const clashing = yield* bdd.conjoin(withClash, bdd.not(anyExcluded));
      const reasons = graph.decisionsBehind(clashing) | exclusion.decision;
      const ways = yield* minimalCuts(bdd, yield* bdd.disjoin(graph.clash, anyExcluded));
      goesOn = yield* branches.branch(exclusionsAmong(ways, graph), reasons);
    }
  }
  return formula;
}

function* exclusionsAmong(ways: SetFamily, graph: LabelledGraph): Generator<Option | undefined> {
  for (const variables of ways.sets()) {
    yield variables && ((decision) => graph.exclude({ variables, decision }));
  }
}

function anyOf({ bdd }: SiProblem, ascending: readonly number[]): Node {
  return ascending.reduceRight((rest, variable) => bdd.node(variable, rest, TRUE), FALSE);
}

/** True of just the one set of axioms. */
function allBut({ bdd, variableCount }: SiProblem, variables: readonly number[]): Node {
  const excluded = new Set(variables);
  let rest = TRUE;
  for (let variable = variableCount - 1; variable >= 0; variable--) {
    rest = excluded.has(variable)
      ? bdd.node(variable, rest, FALSE)
      : bdd.node(variable, FALSE, rest);
  }
  return rest;
}

import type { Axiom, Term } from '../owl/model';
import { forEachSubterm, namesOfKind, signatureOf } from '../owl/signature';
import type { Verdict } from '../reasoner/answers';
import { decide, type Decision } from '../reasoner/entailment';
import { axiomsOfGoals, goalOf } from '../reasoner/goals';
import type { Reasoner } from '../reasoner/reasoner';
import type { Task } from '../runtime/task';
import { BranchReader } from './branch-model';
import { canonicalModel } from './canonical-model';
import type { CounterModel, Interpretation } from './interpretation';
import { ModelChecker } from './model-checker';
import { closeUnderRoleAxioms } from './role-closure';

type Draft = Interpretation & { readonly witness: number };

export interface WhyNot {
  readonly verdict: Verdict;
  /** There is one exactly if the verdict is no. */
  readonly model: CounterModel | undefined;
}

/** Finds a model of the ontology in which the query fails. Names outside its module stay empty. */
export function* counterModel(reasoner: Reasoner, query: Axiom): Task<WhyNot> {
  const { terms } = reasoner;
  const goal = goalOf(terms, query);
  if (!goal) return { verdict: yield* reasoner.entails(query), model: undefined };
  const module = yield* reasoner.relevance.moduleFor(axiomsOfGoals([goal]));
  const decision = yield* decide(terms, module, goal, { exactLabels: true });
  const { verdict } = decision;
  if (verdict.holds !== false) return { verdict, model: undefined };

  const vocabulary = new Set<Term>();
  for (const axiom of [query, ...module])
    forEachSubterm(axiom, (term) => void vocabulary.add(term));
  // The two individuals that violate a key must be named ones.
  if (query.kind === 'HasKey') {
    for (const each of namesOfKind(signatureOf(goal.subsumptions), 'NamedIndividual'))
      vocabulary.add(each);
  }
  const roleAxioms = [...module, ...goal.definitions];
  let model: CounterModel | undefined;
  for (const draft of draftsOf(decision)) {
    const edges = yield* closeUnderRoleAxioms(
      terms,
      roleAxioms,
      draft.elements.length,
      draft.edges,
    );
    const closed = inVocabulary({ ...draft, edges: edges ?? draft.edges }, vocabulary);
    const isCandidate = edges && closed.elements.every(({ repeats }) => repeats === undefined);
    model = {
      ...closed,
      whole: isCandidate ? yield* isCounterModel(closed, module, query) : false,
    };
    if (model.whole) break;
  }
  return { verdict, model };
}

/** The smallest structure first; last, one that is at least a true fragment of a model. */
function* draftsOf(decision: Decision): Generator<Draft> {
  if (decision.engine === 'el') yield canonicalModel(decision.reduction.engine, decision.context);
  if (decision.engine !== 'tableau') return;
  const reader = new BranchReader(decision.tableau);
  if (reader.hasBlockedNodes) {
    yield reader.read(decision.witness, 'identify');
    yield reader.read(decision.witness, 'share');
  }
  yield reader.read(decision.witness, 'cut');
}

/** Drops the fresh names of the query's reduction. What an edge of such a name implied shows instead. */
function inVocabulary(draft: Draft, vocabulary: ReadonlySet<Term>): Draft {
  const isKnown = (term: Term) => vocabulary.has(term);
  const hidden = draft.edges.filter(({ property, implied }) => !implied && !isKnown(property));
  const replaces = (from: number, to: number) =>
    hidden.some((edge) => edge.from === from && edge.to === to);
  return {
    witness: draft.witness,
    elements: draft.elements.map((element) => ({
      ...element,
      classes: element.classes.filter(isKnown),
      individuals: element.individuals.filter(isKnown),
      values: element.values.filter(({ property }) => isKnown(property)),
    })),
    edges: draft.edges
      .filter(({ property }) => isKnown(property))
      .map((edge) => (replaces(edge.from, edge.to) ? { ...edge, implied: false } : edge)),
  };
}

function* isCounterModel(
  model: Interpretation,
  axioms: readonly Axiom[],
  query: Axiom,
): Task<boolean> {
  const checker = new ModelChecker(model, axioms);
  for (const [index, axiom] of axioms.entries()) {
    if (!checker.satisfies(axiom)) return false;
    if (index % 64 === 0) yield;
  }
  return !checker.satisfies(query);
}

/** Restates what Talon says of a hypothesis as questions that Konclude can answer. */
import type { Axiom, ClassExpression } from '../../workers/owl/model';
import { isReserved } from '../../workers/owl/ontology';
import { namesOfKind, signatureOf } from '../../workers/owl/signature';
import type { Terms } from '../../workers/owl/terms';
import { finish } from '../../workers/runtime/task';
import { inconsistency, subjectOf, type Subject } from '../reference/subject';
import { entailmentTest } from '../../workers/explain/scratch';
import type { Problem } from './problems';

const NAMESPACE = 'http://example.org/check#';

/** That a subject entails each of the questions, or none of them. */
export interface Claim {
  readonly what: string;
  readonly subject: Subject;
  readonly questions: readonly Axiom[];
  readonly entailed: boolean;
}

function denialOf(terms: Terms, goal: Axiom): Axiom {
  const not = (type: ClassExpression) => terms.make('ObjectComplementOf', [type]);
  if (goal.kind === 'ClassAssertion')
    return terms.make('ClassAssertion', [not(goal.args[0]), goal.args[1]]);
  if (goal.kind !== 'SubClassOf') throw new Error(`cannot deny ${goal.kind}`);
  const violator = terms.make('ObjectIntersectionOf', [goal.args[0], not(goal.args[1])]);
  return terms.make('ClassAssertion', [
    violator,
    terms.name('NamedIndividual', `${NAMESPACE}witness`),
  ]);
}

/** The classes that are satisfiable stay so, and a class for each object property does. */
function harmlessness(
  { reasoner: { terms, axioms } }: Problem,
  hypothesis: readonly Axiom[],
  empty: ReadonlySet<Axiom>,
): Claim {
  const subject = probed(terms, [...axioms, ...hypothesis]);
  const emptiness = [terms.thing, ...subject.classes].map((named) =>
    terms.make('SubClassOf', [named, terms.nothing]),
  );
  const questions = emptiness.filter((question) => !empty.has(question));
  return { what: 'does no harm', subject, questions, entailed: false };
}

/** The axioms, with a class that is satisfiable exactly if a property is, for each of them. */
export function probed(terms: Terms, axioms: readonly Axiom[]): Subject {
  const properties = namesOfKind(signatureOf(axioms), 'ObjectProperty').filter(
    (each) => !isReserved(each),
  );
  const probes = properties.map((property) => {
    const use = terms.make('ObjectSomeValuesFrom', [property, terms.thing]);
    return terms.make('SubClassOf', [terms.name('Class', `${NAMESPACE}uses${property.id}`), use]);
  });
  return { ...subjectOf(terms, [...axioms, ...probes]), individuals: [] };
}

/** `empty` holds what Konclude says follows from the ontology as `probed` gives it. */
export function claimsOf(
  problem: Problem,
  hypothesis: readonly Axiom[],
  empty: ReadonlySet<Axiom>,
): Claim[] {
  const { reasoner, goals } = problem;
  const { terms, axioms } = reasoner;
  const claim = (
    what: string,
    premises: readonly Axiom[],
    goal: Axiom,
    entailed: boolean,
  ): Claim => {
    const denied = [...new Set([...premises, denialOf(terms, goal)])];
    const subject = { terms, axioms: denied, classes: [], individuals: [] };
    return { what, subject, questions: [inconsistency(terms)], entailed };
  };
  const needs = hypothesis.map((dropped) => {
    const rest = [...axioms, ...hypothesis.filter((axiom) => axiom !== dropped)];
    // Talon only chooses the goal that Konclude is asked about.
    const lost = goals.find((goal) => !finish(entailmentTest(terms, goal)(rest))) ?? goals[0];
    return claim('is minimal', rest, lost, false);
  });
  return [
    ...goals.map((goal) => claim('gives the goal', [...axioms, ...hypothesis], goal, true)),
    ...goals.map((goal) => claim('is no restatement', hypothesis, goal, false)),
    ...needs,
    harmlessness(problem, hypothesis, empty),
  ];
}

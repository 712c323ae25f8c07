import type { Axiom, NamedClass, NamedIndividual } from '../../workers/owl/model';
import { namesOfKind, signatureOf } from '../../workers/owl/signature';
import type { Terms } from '../../workers/owl/terms';

/** An ontology, with the names that both reasoners are asked about. */
export interface Subject {
  readonly terms: Terms;
  readonly axioms: readonly Axiom[];
  readonly classes: readonly NamedClass[];
  readonly individuals: readonly NamedIndividual[];
}

/** The questions of a subject that a reasoner answers with yes. */
export type Entailed = ReadonlySet<Axiom>;

export function subjectOf(terms: Terms, axioms: readonly Axiom[]): Subject {
  const signature = signatureOf(axioms);
  signature.delete(terms.thing);
  signature.delete(terms.nothing);
  return {
    terms,
    axioms: [...new Set(axioms)],
    classes: namesOfKind(signature, 'Class'),
    individuals: namesOfKind(signature, 'NamedIndividual'),
  };
}

export function inconsistency(terms: Terms): Axiom {
  return terms.make('SubClassOf', [terms.thing, terms.nothing]);
}

/** Inconsistency, unsatisfiable classes, subsumptions and types, in that order. */
export function questionsOf({ terms, classes, individuals }: Subject): Axiom[] {
  const below = (sup: NamedClass) =>
    [terms.thing, ...classes]
      .filter((sub) => sub !== sup)
      .map((sub) => terms.make('SubClassOf', [sub, sup]));
  const typed = (individual: NamedIndividual) =>
    classes.map((type) => terms.make('ClassAssertion', [type, individual]));
  return [...[terms.nothing, ...classes].flatMap(below), ...individuals.flatMap(typed)];
}

/** What a reasoner found in a consistent ontology. */
export interface Findings {
  /** Undefined for an unsatisfiable class. */
  subsumersOf(named: NamedClass): readonly NamedClass[] | undefined;
  typesOf(individual: NamedIndividual): readonly NamedClass[];
}

/** Undefined findings stand for an inconsistent ontology. */
export function entailedBy(subject: Subject, findings: Findings | undefined): Entailed {
  const { terms, classes, individuals } = subject;
  const questions = questionsOf(subject);
  if (!findings) return new Set(questions);
  const found = new Set<Axiom>();
  for (const sub of [terms.thing, ...classes]) {
    for (const sup of findings.subsumersOf(sub) ?? [terms.nothing, ...classes]) {
      found.add(terms.make('SubClassOf', [sub, sup]));
    }
  }
  for (const individual of individuals) {
    for (const type of findings.typesOf(individual)) {
      found.add(terms.make('ClassAssertion', [type, individual]));
    }
  }
  return new Set(questions.filter((question) => found.has(question)));
}

import type { Statement } from '../owl/document';
import { isLogical, type NonLogicalAxiom, type Operand } from '../owl/model';
import { addTo } from '../runtime/grouping';
import { visitAll, type Stream } from '../runtime/task';

/**
 * Renders statements in an order that does not depend on the order given: first all declarations,
 * then one group for each subject, by IRI. Only one group's texts are held at a time.
 */
export function* inStableOrder(
  statements: readonly Statement[],
  render: (statement: Statement) => string,
): Stream<string[], void> {
  const declarations = new Set<string>();
  const bySubject = new Map<string, Statement[]>();
  yield* visitAll(statements, (statement) => {
    if (statement.axiom.kind === 'Declaration') declarations.add(render(statement));
    else addTo(bySubject, subjectOf(statement), statement);
  });
  if (declarations.size > 0) yield [...declarations].sort();
  for (const subject of [...bySubject.keys()].sort()) {
    const texts = new Set<string>();
    yield* visitAll(bySubject.get(subject)!, (statement) => texts.add(render(statement)));
    yield [...texts].sort();
  }
}

/** The IRI of what the statement is about; empty for general axioms and rules. */
function subjectOf({ axiom }: Statement): string {
  if (isLogical(axiom)) {
    const operands: readonly Operand[] = axiom.args;
    const aboutSecond = axiom.kind.endsWith('Assertion');
    const subject = operands.at(aboutSecond ? 1 : 0);
    return typeof subject === 'object' && 'iri' in subject ? subject.iri : '';
  }
  return subjectIriOf(axiom);
}

export function subjectIriOf(axiom: NonLogicalAxiom): string {
  switch (axiom.kind) {
    case 'Declaration':
      return axiom.entity.iri;
    case 'AnnotationAssertion':
      return axiom.subject.iri;
    case 'SubAnnotationPropertyOf':
      return axiom.sub.iri;
    default:
      return axiom.property.iri;
  }
}

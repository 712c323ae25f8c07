import type { Statement } from '../owl/document';
import { isLogical, type NonLogicalAxiom, type Operand } from '../owl/model';

/**
 * Renders statements in an order that does not depend on the order given: first all declarations,
 * then one group for each subject, by IRI. Only one group's texts are held at a time.
 */
export function* inStableOrder(
  statements: readonly Statement[],
  render: (statement: Statement) => string,
): Generator<string[]> {
  const declarations: Statement[] = [];
  const bySubject = new Map<string, Statement[]>();
  for (const statement of statements) {
    if (statement.axiom.kind === 'Declaration') {
      declarations.push(statement);
      continue;
    }
    const subject = subjectOf(statement);
    const group = bySubject.get(subject);
    if (group) group.push(statement);
    else bySubject.set(subject, [statement]);
  }
  const texts = (group: Statement[] = []) => [...new Set(group.map(render))].sort();
  if (declarations.length > 0) yield texts(declarations);
  for (const subject of [...bySubject.keys()].sort()) yield texts(bySubject.get(subject));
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

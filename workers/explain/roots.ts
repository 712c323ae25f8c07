import type { ClassExpression, NamedClass } from '../owl/model';
import { readTold } from '../owl/told';
import type { Reasoner } from '../reasoner/reasoner';
import { stronglyConnectedComponents } from '../runtime/components';
import type { Task } from '../runtime/task';

/**
 * The unsatisfiable classes that do not merely inherit the fault. A class is derived if what is
 * asserted of it needs an instance of another unsatisfiable class that does not need it in turn.
 */
export function* rootClasses(
  reasoner: Reasoner,
  unsatisfiable: readonly NamedClass[],
): Task<NamedClass[]> {
  const roots = new Set((yield* rootGroups(reasoner, unsatisfiable)).flat());
  return unsatisfiable.filter((named) => roots.has(named));
}

/** The roots, in groups of classes that all need each other. */
export function* rootGroups(
  reasoner: Reasoner,
  unsatisfiable: readonly NamedClass[],
): Task<NamedClass[][]> {
  if (unsatisfiable.length === 0) return [];
  const needs = new Map<ClassExpression, NamedClass[]>(unsatisfiable.map((named) => [named, []]));
  const note = (sub: ClassExpression, sup: ClassExpression) => {
    const needed = needs.get(sub);
    if (needed) for (const named of emptyClassesNeededBy(sup, needs)) needed.push(named);
  };
  for (const axiom of reasoner.axioms) {
    if (axiom.kind === 'SubClassOf') note(...axiom.args);
    if (axiom.kind === 'EquivalentClasses') readTold(reasoner.terms, axiom, { subClass: note });
  }
  yield;
  const components = stronglyConnectedComponents(unsatisfiable, (named) => needs.get(named)!);
  return components.filter((component) => {
    const members = new Set(component);
    return component.every((named) => needs.get(named)!.every((each) => members.has(each)));
  });
}

function emptyClassesNeededBy(
  expression: ClassExpression,
  empty: ReadonlyMap<ClassExpression, unknown>,
): NamedClass[] {
  const within = (part: ClassExpression) => emptyClassesNeededBy(part, empty);
  switch (expression.kind) {
    case 'Class':
      return empty.has(expression) ? [expression] : [];
    case 'ObjectIntersectionOf':
      return expression.args.flatMap(within);
    case 'ObjectUnionOf': {
      const alternatives = expression.args.map(within);
      return alternatives.every(({ length }) => length > 0) ? alternatives.flat() : [];
    }
    case 'ObjectSomeValuesFrom':
      return within(expression.args[1]);
    case 'ObjectMinCardinality':
    case 'ObjectExactCardinality':
      return expression.args[0] > 0 ? within(expression.args[2]) : [];
    default:
      return [];
  }
}

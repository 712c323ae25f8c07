import type { Axiom, Individual, Of } from '../owl/model';
import { addTo } from '../runtime/grouping';
import type { ElRoles } from './roles';

export type OrderAxiom = Of<'IrreflexiveObjectProperty' | 'AsymmetricObjectProperty'>;

export function isOrderAxiom(axiom: Axiom): axiom is OrderAxiom {
  return axiom.kind === 'IrreflexiveObjectProperty' || axiom.kind === 'AsymmetricObjectProperty';
}

/**
 * Individuals such that the axiom is violated, in any subset of the axioms, only if it is at one of
 * them. Undefined where that is not assured. `demanded` are the roles of links that are no assertions.
 *
 * It takes a property whose edges all come from assertions. Only a cycle of those can then
 * violate it, and transitivity makes it do so at every individual on the cycle.
 */
export function cycleWatchersFor(
  { kind, args: [property] }: OrderAxiom,
  axioms: readonly Axiom[],
  roles: ElRoles,
  demanded: ReadonlySet<number>,
): Individual[] | undefined {
  const role = roles.roleOf(property);
  const support = roles.supportOf([role]);
  const hasOtherEdges = (each: number) =>
    demanded.has(each) || roles.reflexive.some((step) => step.role === each);
  if ([...support].some(hasOtherEdges)) return undefined;
  const successors = new Map<Individual, Individual[]>();
  for (const axiom of axioms) {
    if (axiom.kind === 'SameIndividual') return undefined;
    if (axiom.kind !== 'ObjectPropertyAssertion') continue;
    if (support.has(roles.roleOf(axiom.args[0]))) addTo(successors, axiom.args[1], axiom.args[2]);
  }
  const watchers = oneOnEachCycle(successors);
  const rotates =
    roles.isOnlyTransitive(role) &&
    (kind === 'IrreflexiveObjectProperty' || roles.subRolesWithChains(role).length === 0);
  return watchers.length === 0 || rotates ? watchers : undefined;
}

/** The ends of the edges that lead back in a depth-first search. */
function oneOnEachCycle<Vertex>(successors: ReadonlyMap<Vertex, readonly Vertex[]>): Vertex[] {
  const found = new Set<Vertex>();
  const isOnPath = new Map<Vertex, boolean>();
  const path = [{ vertex: undefined as Vertex | undefined, left: [...successors.keys()] }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const next = step.left.pop();
    if (next === undefined) {
      path.pop();
      if (step.vertex !== undefined) isOnPath.set(step.vertex, false);
    } else if (!isOnPath.has(next)) {
      isOnPath.set(next, true);
      path.push({ vertex: next, left: [...(successors.get(next) ?? [])] });
    } else if (isOnPath.get(next)) {
      found.add(next);
    }
  }
  return [...found];
}

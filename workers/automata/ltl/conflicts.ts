import { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, type Node } from '../../boolean/bdd/diagram';
import { addTo } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { Effort } from '../../tableau/labelled/effort';
import { BuchiAutomaton } from './buchi-automaton';
import { subformulasOf, type Formula } from './formula';

const MAX_STEPS = 1_000_000;

/**
 * The function that is true of the sets of refutable formulas that have no model together with the
 * fixed ones. Variable v is `refutable[groups[v]]`. It may throw GaveUp or DiagramTooLarge.
 */
export function* conflictFormula(
  refutable: readonly Formula[],
  fixed: readonly Formula[],
  budget = MAX_STEPS,
): Task<{ bdd: Bdd; root: Node; groups: number[] }> {
  const all = [...refutable, ...fixed];
  const effort = new Effort('the automaton', budget);
  const bdd = new Bdd();
  const groups: number[] = [];
  const behaviours: Node[] = [];
  for (const part of independentParts(all)) {
    const conjuncts = part.map((index) => ({
      formula: all[index],
      variable: index < refutable.length ? groups.push(index) - 1 : undefined,
    }));
    behaviours.push(yield* new BuchiAutomaton(effort).behaviour(conjuncts, bdd));
  }
  const root = behaviours.reduceRight((rest, behaviour) => bdd.or(behaviour, rest), FALSE);
  return { bdd, root, groups };
}

/**
 * The indexes of the formulas, in parts that share no proposition and so cannot conflict with each
 * other. Within a part, those that share one are near each other, which keeps diagrams small.
 */
function independentParts(formulas: readonly Formula[]): number[][] {
  const atoms = formulas.map((formula) =>
    [...subformulasOf([formula])].filter(({ kind }) => kind === 'atom'),
  );
  const users = new Map<Formula, number[]>();
  atoms.forEach((own, index) => own.forEach((atom) => addTo(users, atom, index)));
  const unplaced = new Set(formulas.keys());
  const parts: number[][] = [];
  for (const first of unplaced) {
    const part: number[] = [];
    const pending = [first];
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      if (!unplaced.delete(index)) continue;
      part.push(index);
      // The users of the rarest proposition come off the stack first.
      const neighbours = atoms[index].map((atom) => users.get(atom) ?? []);
      neighbours.sort((one, other) => other.length - one.length);
      for (const neighbour of neighbours.flatMap((each) => each.toReversed()))
        pending.push(neighbour);
      for (const atom of atoms[index]) users.delete(atom);
    }
    parts.push(part);
  }
  return parts;
}

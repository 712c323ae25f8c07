import { useMemo } from 'react';
import type { AxiomId } from '../../workers/api/types';
import { justifications, useQuestion } from '../explain/question';
import { diagnoses } from '../repair/repair-slice';

/** The axioms of the justification or diagnosis in focus. */
export interface Marks {
  /** Draws the mark: each kind has its own shape and colour. */
  readonly className: string;
  readonly name: string;
  /** For each axiom, its number in the list. */
  readonly positions: ReadonlyMap<AxiomId, number>;
}

export function useMarks(): Marks | undefined {
  const isRepair = useQuestion((state) => state.tab === 'repair');
  const stale = useQuestion((state) => state.stale);
  const inFocus = (state: ReturnType<typeof diagnoses.use.getState>) =>
    state.sets.find(({ index }) => index === state.current);
  const [justification, diagnosis] = [justifications.use(inFocus), diagnoses.use(inFocus)];
  const set = isRepair ? diagnosis : justification;
  return useMemo(() => {
    if (!set || stale) return undefined;
    return {
      className: isRepair ? 'gutter-mark to-remove' : 'gutter-mark',
      name: `${isRepair ? 'repair' : 'justification'} ${set.index + 1}`,
      positions: new Map(set.steps.map(({ axiom }, at) => [axiom.id, at + 1])),
    };
  }, [set, stale, isRepair]);
}

export function markTitle(marks: Marks, axiom: AxiomId): string {
  return `Axiom ${marks.positions.get(axiom)} of ${marks.name}`;
}

export function MarkLegend({ marks }: { marks: Marks }) {
  return (
    <span className="mark-legend muted">
      <span className={marks.className} /> in {marks.name}
    </span>
  );
}

import type { Ambition, Demands, ReplacementView } from '../../../../workers/api/types';
import { launch } from '../../../client/session';
import { DiffLine, Runs } from '../../../widgets/diff-line';
import { useRepair } from '../applying/repair-slice';
import { applyReplacements } from './weakening-slice';
import './weakening.css';

/** An axiom and those that take its place, with the differences marked. */
export function Replacement({ replacement: { old, by } }: { replacement: ReplacementView }) {
  const isMarked = old !== null && by.length > 0;
  return (
    <div className="replacement">
      {old && (
        <DiffLine side="old" stated={old.axiom}>
          <Runs line={old} Mark={isMarked ? 'del' : 'span'} />
        </DiffLine>
      )}
      {by.map((line) => (
        <DiffLine key={line.axiom.id} side="new">
          <Runs line={line} Mark={isMarked ? 'ins' : 'span'} />
        </DiffLine>
      ))}
    </div>
  );
}

export function ApplyButton(props: {
  demands: Demands;
  replacements: readonly ReplacementView[];
  ambition: Ambition;
}) {
  const { demands, replacements, ambition } = props;
  const isBusy = useRepair(({ checking }) => checking !== null);
  return (
    <button
      className="button small"
      disabled={isBusy}
      onClick={() => launch(applyReplacements(demands, replacements, ambition))}
    >
      {ambition === 'repair' ? 'Apply' : 'Apply as a step'}
    </button>
  );
}

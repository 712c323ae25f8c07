import type { ReactNode } from 'react';
import type { AxiomView, DiffedAxiom } from '../../workers/api/types';
import { Manchester, Sourced } from './axiom';
import './diff-line.css';

const SIDES = {
  old: { sign: '−', word: 'Remove' },
  new: { sign: '+', word: 'Add' },
} as const;

interface Props {
  side: keyof typeof SIDES;
  /** The axiom whose source is shown. */
  stated?: AxiomView;
  source?: ReactNode;
  children: ReactNode;
}

/** An axiom that goes, or one that comes. */
export function DiffLine({ side, stated, source, children }: Props) {
  const { sign, word } = SIDES[side];
  return (
    <div className="replacement-line" data-side={side}>
      <span className="replacement-sign" role="img" aria-label={word}>
        {sign}
      </span>
      <Sourced axiom={stated}>{children}</Sourced>
      {source}
    </div>
  );
}

export function Runs({
  line,
  Mark,
}: {
  line: Pick<DiffedAxiom, 'runs'>;
  Mark: 'del' | 'ins' | 'span';
}) {
  return line.runs.map(({ tokens, differs }, index) => {
    const Run = differs ? Mark : 'span';
    return (
      <Run key={index}>
        <Manchester tokens={tokens} />
      </Run>
    );
  });
}

import { ChevronDown, ChevronRight, Dot } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { selectAxiom, useSelection } from '../../state/selection';
import { Manchester, Sourced } from '../../widgets/axiom';
import type { Row } from './outline';

const MAX_INDENT = 10;

interface Props {
  rows: readonly Row[];
  onFold: (path: string, isOpen: boolean) => void;
  /** What can be done with the step in focus. */
  actions: (row: Row) => ReactNode;
}

/** Each statement stands above the premises that it follows from. */
export function ProofTree({ rows, onFold, actions }: Props) {
  const tree = useRef<HTMLDivElement>(null);
  const [path, setPath] = useState<string>();
  const selected = useSelection((state) => state.axiom);
  const matches = rows.filter(({ step }) => step.conclusion.id === selected);
  const current =
    matches.find((row) => row.path === path) ??
    matches.find((row) => row.isOpen) ??
    matches.at(0) ??
    rows[0];
  const position = rows.indexOf(current);

  useEffect(() => {
    tree.current?.children[position]?.scrollIntoView({ block: 'nearest' });
  }, [position]);

  const choose = (row: Row | undefined) => {
    if (!row) return;
    setPath(row.path);
    selectAxiom(row.step.conclusion.id);
  };
  const moveTo = (at: number) => {
    choose(rows[at]);
    (tree.current?.children[at] as HTMLElement | undefined)?.focus();
  };
  const fold = (isOpen: boolean) => onFold(current.path, isOpen);
  const keys: Partial<Record<string, () => void>> = {
    ArrowDown: () => moveTo(position + 1),
    ArrowUp: () => moveTo(position - 1),
    Home: () => moveTo(0),
    End: () => moveTo(rows.length - 1),
    ArrowRight: () => (current.isOpen ? moveTo(position + 1) : fold(true)),
    ArrowLeft: () =>
      current.isOpen ? fold(false) : moveTo(rows.findIndex((row) => row.path === current.parent)),
    Enter: () => choose(current),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const act = keys[event.key];
    if (!act || event.altKey || (event.target as HTMLElement).role !== 'treeitem') return;
    event.preventDefault();
    act();
  };

  return (
    <div ref={tree} className="scroller proof" role="tree" aria-label="Proof" onKeyDown={onKeyDown}>
      {rows.map((row) => (
        <div
          key={row.path}
          className="proof-row"
          role="treeitem"
          aria-level={row.level}
          aria-expanded={row.step.premises.length > 0 ? row.isOpen : undefined}
          aria-selected={row.step.conclusion.id === selected}
          data-premise={matches.length > 0 && row.parent === current.path}
          tabIndex={row === current ? 0 : -1}
          style={{ paddingLeft: 8 + Math.min(row.level - 1, MAX_INDENT) * 14 }}
          onClick={() => choose(row)}
        >
          <Statement row={row} onFold={onFold}>
            {row === current && actions(row)}
          </Statement>
        </div>
      ))}
    </div>
  );
}

function Statement({
  row,
  onFold,
  children,
}: Pick<Props, 'onFold'> & { row: Row; children: ReactNode }) {
  const { conclusion, premises, reason } = row.step;
  const Twisty = row.isOpen ? ChevronDown : ChevronRight;
  const isProvedAbove = row.isRepeat && !row.isOpen;
  return (
    <>
      {premises.length > 0 ? (
        <Twisty className="proof-twisty" onClick={() => onFold(row.path, !row.isOpen)} />
      ) : (
        <Dot className="proof-twisty" />
      )}
      <Sourced axiom={reason ? undefined : conclusion} tags={<span className="tag">stated</span>}>
        <Manchester tokens={conclusion.tokens} />
        {reason && (
          <div className="proof-reason">
            {isProvedAbove ? 'Shown above.' : <Manchester tokens={reason} />}
            {children}
          </div>
        )}
      </Sourced>
    </>
  );
}

import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
} from 'react';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';

const ROW_HEIGHT = 26;
const ROWS_PER_JUMP = 12;

interface Props {
  role: 'tree' | 'listbox';
  label: string;
  count: number;
  /** The row that the keyboard acts on. */
  cursor: number;
  /** The attributes and content of a row. */
  row: (index: number) => HTMLAttributes<HTMLDivElement>;
  onMove: (index: number) => void;
  /** A click, or the space bar. */
  onChoose: (index: number) => void;
  /** Returns whether it has dealt with the key. */
  onKey?: (key: string) => boolean;
  onRange?: (first: number, last: number) => void;
}

function destination(key: string, cursor: number, count: number): number | undefined {
  const targets: Partial<Record<string, number>> = {
    ArrowDown: cursor + 1,
    ArrowUp: cursor - 1,
    PageDown: cursor + ROWS_PER_JUMP,
    PageUp: cursor - ROWS_PER_JUMP,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(count - 1, target));
}

/** A tree or list of any length with one tab stop. Only the rows in view exist. */
export function VirtualRows(props: Props) {
  const { role, count, onMove, onChoose, onRange } = props;
  const cursor = Math.min(props.cursor, count - 1);
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    useFlushSync: false,
    // Assistive technology needs the cursor's row even when it is scrolled away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), cursor])].toSorted((a, b) => a - b),
  });
  const items = virtualizer.getVirtualItems();
  const first = virtualizer.range?.startIndex ?? 0;
  const last = virtualizer.range?.endIndex ?? 0;

  useEffect(() => onRange?.(first, last), [onRange, first, last]);
  const measured = items.length > 0;
  const followCursor = useEffectEvent(() => {
    const jumped = cursor < first - 1 || cursor > last + 1;
    const block = jumped ? 'center' : 'nearest';
    document.getElementById(`${id}-${cursor}`)?.scrollIntoView({ block });
  });
  useEffect(() => followCursor(), [cursor, measured]);

  const handleKey = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const target = destination(event.key, cursor, count);
    if (target !== undefined) onMove(target);
    else if (props.onKey?.(event.key)) event.stopPropagation();
    else if (event.key === 'Enter' || event.key === ' ') onChoose(cursor);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      className="rows"
      style={{ '--row-count': count } as CSSProperties}
      role={role}
      tabIndex={0}
      aria-label={props.label}
      aria-activedescendant={measured ? `${id}-${cursor}` : undefined}
      onKeyDown={handleKey}
    >
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const { style, ...row } = props.row(index);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              className={index === cursor ? 'row cursor' : 'row'}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-posinset={index + 1}
              aria-setsize={count}
              style={{ ...style, top: start, height: ROW_HEIGHT }}
              onClick={() => onChoose(index)}
              {...row}
            />
          );
        })}
      </div>
    </div>
  );
}

export const LOADING_ROW = <span className="muted">Loading…</span>;

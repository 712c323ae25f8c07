import { useState, type ReactNode } from 'react';
import type { EntityView } from '../../workers/api/types';
import type { PagedList } from '../client/use-query';
import { useSelection } from '../state/selection';
import { EntityLabel } from './entity';
import { LOADING_ROW, VirtualRows } from './virtual-rows';

interface Props<Item> {
  label: string;
  list: PagedList<Item>;
  entityOf: (item: Item) => EntityView;
  note?: (item: Item) => ReactNode;
  /** Which of the selected entity's rows to mark, where it may have several. */
  isMeant?: (item: Item) => boolean;
  onChoose: (item: Item) => void;
}

export function EntityList<Item>({ label, list, entityOf, note, isMeant, onChoose }: Props<Item>) {
  const [cursor, setCursor] = useState(0);
  const selected = useSelection((state) => state.entity?.id);
  if (!list.total) return null;

  const row = (index: number) => {
    const item = list.at(index);
    if (!item) return { 'aria-selected': false, children: LOADING_ROW };
    const entity = entityOf(item);
    const children = (
      <>
        <EntityLabel entity={entity} />
        {note?.(item)}
      </>
    );
    return { 'aria-selected': entity.id === selected && (isMeant?.(item) ?? true), children };
  };
  const choose = (index: number) => {
    const item = list.at(index);
    setCursor(index);
    if (item) onChoose(item);
  };
  return (
    <VirtualRows
      role="listbox"
      label={label}
      count={list.total}
      cursor={cursor}
      row={row}
      onMove={setCursor}
      onChoose={choose}
      onRange={list.show}
    />
  );
}

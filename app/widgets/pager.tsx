import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { useQuery, type PageLoader } from '../client/use-query';
import { IconButton } from './icon-button';
import { number } from './wording';

interface PagerProps {
  page: number;
  size: number;
  total: number;
  onTurn: (page: number) => void;
}

export function Pager({ page, size, total, onTurn }: PagerProps) {
  if (total <= size && page === 0) return null;
  const end = Math.min(total, (page + 1) * size);
  return (
    <div className="pager">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={page === 0}
        onClick={() => onTurn(page - 1)}
      />
      {size > 1 && `${number(page * size + 1)}–`}
      {number(end)} of {number(total)}
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={end === total}
        onClick={() => onTurn(page + 1)}
      />
    </div>
  );
}

interface PagesProps<Item> {
  load: PageLoader<Item>;
  size: number;
  children: (item: Item) => ReactNode;
}

/** A list in the worker whose items are too uneven to scroll virtually, a page at a time. */
export function Pages<Item>({ load, size, children }: PagesProps<Item>) {
  const [page, setPage] = useState(0);
  const result = useQuery(
    useCallback(() => load({ offset: page * size, count: size }), [load, page, size]),
  );
  if (!result) return null;
  if (page > 0 && page * size >= result.total) setPage(0);
  return (
    <>
      <ul>
        {result.items.map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      <Pager page={page} size={size} total={result.total} onTurn={setPage} />
    </>
  );
}

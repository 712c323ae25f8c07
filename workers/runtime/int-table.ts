import { IntList } from './int-list';

/**
 * Fixed rows of integers, grouped by one of their columns.
 * The other columns of the rows with a key lie in `cells`, from `starts[key]` to `starts[key + 1]`.
 */
export class IntTable {
  starts: Int32Array;
  cells: Int32Array;

  /** `rows` holds `width` values for each row. Keys are below `keyCount`. */
  constructor(rows: IntList, width: number, keyColumn: number, keyCount: number) {
    this.starts = new Int32Array(keyCount + 2);
    this.cells = new Int32Array((rows.length / width) * (width - 1));
    if (rows.length === 0) return;
    countCells(rows, width, keyColumn, this.starts);
    accumulate(this.starts);
    placeCells(rows, width, keyColumn, this);
  }

  /** The rows again, each with its key first. */
  rows(width: number): IntList {
    const { starts, cells } = this;
    const rows = new IntList(2 * cells.length);
    for (let key = 0; key + 2 < starts.length; key++) {
      for (let at = starts[key]; at < starts[key + 1]; at++) {
        if (at % (width - 1) === 0) rows.push(key);
        rows.push(cells[at]);
      }
    }
    return rows;
  }

  /** A table with further keys and rows, and without some rows. Each row has its key first. */
  edited(width: number, keyCount: number, added: IntList, removed = new IntList()): IntTable {
    if (this.cells.length === 0) return new IntTable(added, width, 0, keyCount);
    const isSame = added.length + removed.length === 0 && keyCount + 2 === this.starts.length;
    if (isSame) return this;
    const starts = new Int32Array(keyCount + 2).fill(this.cells.length, this.starts.length);
    starts.set(this.starts);
    const cells = new Int32Array(this.cells.length + added.length);
    let copied = 0;
    let shift = 0;
    let shifted = 0;
    const copyUpTo = (key: number, end: number) => {
      cells.set(this.cells.subarray(copied, end), copied + shift);
      if (shift !== 0) for (let each = shifted; each <= key; each++) starts[each] += shift;
      shifted = key + 1;
    };
    for (const [key, edit] of editsByKey(width, added, removed)) {
      const [start, end] = [starts[key], starts[key + 1]];
      const replacement = editedCells(this.cells.subarray(start, end), width - 1, edit);
      copyUpTo(key, start);
      cells.set(replacement, start + shift);
      copied = end;
      shift += replacement.length - (end - start);
    }
    copyUpTo(keyCount + 1, this.cells.length);
    const table = new IntTable(new IntList(), width, 0, 0);
    table.starts = starts;
    table.cells = cells.subarray(0, this.cells.length + shift);
    return table;
  }
}

// A loop that is compiled while it runs is thrown away at the code after it, so each has a function.

function countCells(
  { items, length }: IntList,
  width: number,
  keyColumn: number,
  starts: Int32Array,
) {
  for (let at = keyColumn; at < length; at += width) starts[items[at] + 2] += width - 1;
}

function accumulate(starts: Int32Array): void {
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
}

/** It moves each start on by one key. */
function placeCells({ items, length }: IntList, width: number, keyColumn: number, table: IntTable) {
  const { starts, cells } = table;
  for (let row = 0; row < length; row += width) {
    const next = items[row + keyColumn] + 1;
    let at = starts[next];
    for (let column = 0; column < width; column++) {
      if (column !== keyColumn) cells[at++] = items[row + column];
    }
    starts[next] = at;
  }
}

interface KeyEdit {
  readonly added: number[];
  /** The cells of each row, joined. */
  readonly removed: Set<string>;
}

/** By rising key. */
function editsByKey(width: number, added: IntList, removed: IntList): [number, KeyEdit][] {
  const edits = new Map<number, KeyEdit>();
  for (const rows of [added, removed]) {
    for (let row = 0; row < rows.length; row += width) {
      const [key, ...cells] = rows.items.subarray(row, row + width);
      const edit = edits.get(key) ?? { added: [], removed: new Set() };
      edits.set(key, edit);
      if (rows === added) edit.added.push(...cells);
      else edit.removed.add(cells.join());
    }
  }
  return [...edits].sort(([first], [second]) => first - second);
}

function editedCells(cells: Int32Array, rowSize: number, { added, removed }: KeyEdit): number[] {
  const kept: number[] = [];
  for (let at = 0; at < cells.length; at += rowSize) {
    const row = cells.subarray(at, at + rowSize);
    if (!removed.has(row.join())) kept.push(...row);
  }
  return kept.concat(added);
}

import type { IntList } from './int-list';

/**
 * Fixed rows of integers, grouped by one of their columns.
 * The other columns of the rows with a key lie in `cells`, from `starts[key]` to `starts[key + 1]`.
 */
export class IntTable {
  readonly starts: Int32Array;
  readonly cells: Int32Array;

  /** `rows` holds `width` values for each row. Keys are below `keyCount`. */
  constructor(rows: IntList, width: number, keyColumn: number, keyCount: number) {
    const { items, length } = rows;
    const starts = new Int32Array(keyCount + 2);
    for (let row = 0; row < length; row += width) starts[items[row + keyColumn] + 2] += width - 1;
    for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
    const cells = new Int32Array(starts[keyCount + 1]);
    for (let row = 0; row < length; row += width) {
      const next = items[row + keyColumn] + 1;
      for (let column = 0; column < width; column++) {
        if (column !== keyColumn) cells[starts[next]++] = items[row + column];
      }
    }
    this.starts = starts;
    this.cells = cells;
  }
}

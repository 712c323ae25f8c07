import type * as Public from './talon-owl';

type Place = Pick<Public.InputError, 'file' | 'line' | 'column'>;

export class InputError extends Error implements Public.InputError {
  override readonly name = 'InputError';
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;

  constructor(message: string, { file = null, line = null, column = null }: Partial<Place> = {}) {
    super(message);
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

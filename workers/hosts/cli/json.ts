import type { AxiomRecord } from '../../api/types';
import { neutralised } from '../../api/wording';

const PIECE_LENGTH = 1 << 14;

function jsonOf(value: unknown): string {
  return neutralised(JSON.stringify(value));
}

/** JSON that may be too long for one string. */
class Pieces {
  constructor(readonly pieces: Iterable<string>) {}
}

/** One object on one line. */
export function jsonLine(fields: Readonly<Record<string, unknown>>): Generator<string> {
  return fieldsAfter('{', fields);
}

function* fieldsAfter(start: string, fields: Readonly<Record<string, unknown>>): Generator<string> {
  let separator = start;
  for (const [name, value] of Object.entries(fields)) {
    yield `${separator}"${name}":`;
    yield* value instanceof Pieces ? value.pieces : [jsonOf(value)];
    separator = ',';
  }
  yield '}\n';
}

export function largeObject(entries: Iterable<readonly [string, unknown]>): Pieces {
  function* pieces() {
    let piece = '{';
    let separator = '';
    for (const entry of entries) {
      piece += `${separator}${JSON.stringify(entry[0])}:${JSON.stringify(entry[1])}`;
      separator = ',';
      if (piece.length < PIECE_LENGTH) continue;
      yield neutralised(piece);
      piece = '';
    }
    yield neutralised(`${piece}}`);
  }
  return new Pieces(pieces());
}

/** An array whose items are made as they are written. */
export function lazyArray(items: Iterable<unknown>): Pieces {
  function* pieces() {
    let separator = '';
    yield '[';
    for (const item of items) {
      yield `${separator}${jsonOf(item)}`;
      separator = ',';
    }
    yield ']';
  }
  return new Pieces(pieces());
}

/** A value that is known only when the fields before it have been written. */
export function lazily(valueOf: () => unknown): Pieces {
  function* pieces() {
    yield jsonOf(valueOf());
  }
  return new Pieces(pieces());
}

/** An object on one line whose first field, a list of axiom sets, may be written in instalments. */
export class AxiomSetsLine {
  /** An axiom that is in many sets is serialised once. */
  private readonly texts = new Map<AxiomRecord, string>();
  private hasBegun = false;

  constructor(private readonly field: string) {}

  *add(sets: readonly (readonly AxiomRecord[])[]): Generator<string> {
    for (const set of sets) {
      yield this.hasBegun ? ',' : this.opening;
      this.hasBegun = true;
      yield `[${set.map((axiom) => this.textOf(axiom)).join()}]`;
    }
  }

  *end(fields: Readonly<Record<string, unknown>>): Generator<string> {
    yield this.hasBegun ? ']' : `${this.opening}]`;
    yield* fieldsAfter(',', fields);
  }

  private get opening(): string {
    return `{"${this.field}":[`;
  }

  private textOf(axiom: AxiomRecord): string {
    let text = this.texts.get(axiom);
    if (text === undefined) this.texts.set(axiom, (text = jsonOf(axiom)));
    return text;
  }
}

/** Milliseconds, to a hundredth. */
export function rounded(ms: number): number {
  return Math.round(ms * 100) / 100;
}

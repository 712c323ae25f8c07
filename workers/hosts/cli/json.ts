import type { AxiomRecord, Reason } from '../../api/types';
import { neutralised } from './terminal';

function jsonOf(value: unknown): string {
  return neutralised(JSON.stringify(value));
}

/** JSON that may be too long for one string. */
class Pieces {
  constructor(readonly pieces: Iterable<string>) {}
}

function* enclosed(brackets: string, members: Iterable<string>): Generator<string> {
  let separator = '';
  yield brackets[0];
  for (const member of members) {
    yield separator + member;
    separator = ',';
  }
  yield brackets[1];
}

/** One object on one line. */
export function* jsonLine(fields: Readonly<Record<string, unknown>>): Generator<string> {
  let separator = '{';
  for (const [name, value] of Object.entries(fields)) {
    yield `${separator}"${name}":`;
    yield* value instanceof Pieces ? value.pieces : [jsonOf(value)];
    separator = ',';
  }
  yield '}\n';
}

export function largeObject(entries: Iterable<readonly [string, unknown]>): Pieces {
  function* members() {
    for (const [name, value] of entries) yield `${jsonOf(name)}:${jsonOf(value)}`;
  }
  return new Pieces(enclosed('{}', members()));
}

/** An axiom that is in many sets is serialised once. */
export function axiomSets(sets: readonly (readonly AxiomRecord[])[]): Pieces {
  const texts = new Map<AxiomRecord, string>();
  const textOf = (axiom: AxiomRecord) => {
    let text = texts.get(axiom);
    if (text === undefined) texts.set(axiom, (text = jsonOf(axiom)));
    return text;
  };
  function* members() {
    for (const set of sets) yield `[${set.map(textOf).join()}]`;
  }
  return new Pieces(enclosed('[]', members()));
}

export function reasonsJson(reasons: readonly Reason[]) {
  const plain = ({ functional, text, label, file, line }: AxiomRecord): AxiomRecord => ({
    functional,
    text,
    label,
    file,
    line,
  });
  return reasons.map(({ reason, axiom, entity, causes }) => ({
    message: reason,
    axiom: axiom && plain(axiom),
    entity: entity?.iri ?? null,
    causes: causes.map(plain),
  }));
}

/** Milliseconds, to a hundredth. */
export function rounded(ms: number): number {
  return Math.round(ms * 100) / 100;
}

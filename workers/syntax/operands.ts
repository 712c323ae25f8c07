import type { ReadWarning } from '../owl/document';
import type { Compound, Operand } from '../owl/model';
import { NestingError, type Terms } from '../owl/terms';
import type { Production, Shape } from './grammar';
import { ParseError } from './reader';

/** The sort of the operand at a position; undefined if the construct takes no more. */
export function sortAt<Each>({ fixed, rest }: Shape<Each>, position: number): Each | undefined {
  return position < fixed.length ? fixed[position] : rest;
}

/** Readers accept a list of one where the standard asks for two, as real files have them. */
export function mayEndAfter({ fixed, least }: Shape<unknown>, count: number): boolean {
  return count >= least || count > fixed.length;
}

/**
 * Builds a term from the operands on a stack from `first` on, which have the right sorts, and takes
 * them off. It supplies a cardinality's default filler.
 */
export function buildTerm(
  production: Production,
  stack: Operand[],
  first: number,
  offset: number,
  { terms, warnings }: { readonly terms: Terms; readonly warnings: ReadWarning[] },
): Compound {
  const { kind, fixed, least } = production;
  const count = stack.length - first;
  if (count < least) {
    warnings.push({ message: `${kind} lists one operand where OWL 2 asks for two`, offset });
  } else if (count < fixed.length) {
    stack.push(fixed[count] === 'DataRange' ? terms.anyLiteral : terms.thing);
  }
  const operands =
    stack.length - first === 2 ? [stack[first], stack[first + 1]] : stack.slice(first);
  while (stack.length > first) stack.pop();
  try {
    return terms.makeUnchecked(kind, operands);
  } catch (error) {
    throw error instanceof NestingError ? new ParseError(error.message, offset) : error;
  }
}

const MAX_CARDINALITY = 2 ** 31 - 1;

export function parseCount(written: string, offset: number): number {
  if (!/^\+?\d+$/.test(written)) {
    throw new ParseError(`expected a non-negative integer but found ${quoted(written)}`, offset);
  }
  const count = Number(written);
  if (count > MAX_CARDINALITY) {
    throw new ParseError(`a cardinality may be at most ${MAX_CARDINALITY}`, offset);
  }
  return count;
}

const LONGEST_QUOTATION = 60;

/** A piece of the input, short enough for a one-line message. */
export function quoted(written: string): string {
  const [shown] = written.slice(0, LONGEST_QUOTATION).split(/[\r\n]/);
  return `'${shown}${shown.length < written.length ? '…' : ''}'`;
}

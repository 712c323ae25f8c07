import { MAX_NESTING, NestingError } from '../../owl/terms';
import { ParseError } from '../../syntax/reader';
import type { Formula, Formulas } from './formula';
import { propositionOf, tokensOf, type Token } from './tokens';

/** One line of a specification. */
export interface Requirement {
  readonly formula: Formula;
  /** The formula as it is written. */
  readonly text: string;
  readonly label: string | null;
  readonly line: number;
}

const PREFIXES = ['not', 'next', 'eventually', 'always'] as const;

/** A higher level binds more tightly. */
const LEVELS = {
  iff: 1,
  implies: 2,
  xor: 3,
  or: 4,
  and: 5,
  until: 6,
  release: 6,
  weakUntil: 6,
  strongRelease: 6,
} as const;

type Prefix = (typeof PREFIXES)[number];
type Infix = keyof typeof LEVELS;

/** Reads one formula a line, each perhaps after `label:`. Throws ParseError. */
export function readLtl(text: string, formulas: Formulas): Requirement[] {
  const requirements: Requirement[] = [];
  const labelLines = new Map<string, number>();
  let line = 0;
  for (const { 1: content, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const tokens = tokensOf(content, index);
    if (tokens.length === 0) continue;
    const { end } = tokens.at(-1)!;
    const label = tokens[1]?.kind === ':' ? tokens.splice(0, 2)[0] : undefined;
    if (label && labelLines.has(label.text)) {
      const message = `line ${labelLines.get(label.text)} has the label "${label.text}" already`;
      throw new ParseError(message, label.start, label.end);
    }
    if (label) labelLines.set(label.text, line);
    const formula = new Parser(formulas).parse(tokens, end);
    const written = text.slice(tokens[0].start, end);
    requirements.push({ formula, text: written, label: label?.text ?? null, line });
  }
  return requirements;
}

/** Reads a formula by itself. Throws ParseError. */
export function readFormula(text: string, formulas: Formulas): Formula {
  return new Parser(formulas).parse(tokensOf(text, 0), text.length);
}

function isPrefix(kind: Token['kind']): kind is Prefix {
  return (PREFIXES as readonly string[]).includes(kind);
}

function isInfix(kind: Token['kind']): kind is Infix {
  return kind in LEVELS;
}

/** Operator precedence parsing, with explicit stacks. */
class Parser {
  private readonly operands: Formula[] = [];
  /** The operators and parentheses that are still open; their number is the depth of nesting. */
  private readonly open: Token[] = [];

  constructor(private readonly formulas: Formulas) {}

  parse(tokens: readonly Token[], end: number): Formula {
    let wantsOperand = true;
    for (const token of tokens) {
      wantsOperand = wantsOperand ? this.beforeOperand(token) : this.afterOperand(token);
      if (this.open.length > MAX_NESTING) this.fail(new NestingError().message, token);
    }
    if (wantsOperand) throw new ParseError('expected a formula, but the line ends', end);
    this.reduceAbove(0);
    if (this.open.length > 0) this.fail('this "(" is not closed', this.open.at(-1)!);
    return this.operands[0];
  }

  /** Both return whether an operand must come next. */
  private beforeOperand(token: Token): boolean {
    const { kind } = token;
    if (kind === '(' || isPrefix(kind)) {
      this.open.push(token);
      return true;
    }
    if (kind === 'name') this.operands.push(this.formulas.atom(propositionOf(token)));
    else if (kind === 'true' || kind === 'false') this.operands.push(this.formulas[kind]);
    else this.fail(`expected a formula, but found "${token.text}"`, token);
    return false;
  }

  private afterOperand(token: Token): boolean {
    const { kind } = token;
    if (isInfix(kind)) {
      const groupsToTheRight = kind === 'implies' || LEVELS[kind] === LEVELS.until;
      this.reduceAbove(groupsToTheRight ? LEVELS[kind] : LEVELS[kind] - 1);
      this.open.push(token);
      return true;
    }
    if (kind !== ')')
      this.fail(`expected an operator such as & or U, but found "${token.text}"`, token);
    this.reduceAbove(0);
    if (!this.open.pop()) this.fail('this ")" closes nothing', token);
    return false;
  }

  /** Applies the open operators that bind more tightly than the level, back to a parenthesis. */
  private reduceAbove(level: number): void {
    const { formulas, operands, open } = this;
    for (let top = open.at(-1); top; open.pop(), top = open.at(-1)) {
      const { kind } = top;
      if (isPrefix(kind)) {
        operands.push(formulas[kind](operands.pop()!));
      } else if (isInfix(kind) && LEVELS[kind] > level) {
        const [left, right] = operands.splice(-2);
        operands.push(formulas[kind](left, right));
      } else {
        return;
      }
    }
  }

  private fail(message: string, { start, end }: Token): never {
    throw new ParseError(message, start, end);
  }
}

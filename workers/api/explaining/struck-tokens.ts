import type { Usage } from '../../explain/laconic/usage';
import { isCompound, type Compound, type Term } from '../../owl/model';
import { addTo } from '../../runtime/grouping';
import type { TokenView } from '../../data/common';

type Render = (term: Term) => readonly TokenView[];

/** Token positions; the end is exclusive. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** A term's tokens, with those marked that play no role. It works for any notation. */
export function struckTokens(term: Term, usage: Usage, render: Render): TokenView[] {
  const tokens = render(term);
  const isStruck = tokens.map(() => false);
  const strike = ({ start, end }: Span) => isStruck.fill(true, start, end);
  const pending = [{ term, usage, span: { start: 0, end: tokens.length } }];
  for (const { term: whole, usage: used, span } of pending) {
    if (!isCompound(whole)) continue;
    const spans = operandSpans(whole, tokens, span, render);
    const isIdle = (at: number) => used.operands.get(at) === 'idle';
    for (const [at, inner] of spans) {
      const use = used.operands.get(at);
      if (use === 'idle') strike(withBrackets(inner, tokens));
      else if (use) pending.push({ term: whole.args[at] as Term, usage: use, span: inner });
    }
    for (const gap of idleSeparators(whole, spans, isIdle, tokens)) strike(gap);
    const inOperand = new Uint8Array(span.end - span.start);
    for (const { start, end } of spans.values())
      inOperand.fill(1, start - span.start, end - span.start);
    for (let at = span.start; at < span.end; at++) {
      const { kind } = tokens[at];
      const isSpare = kind === 'keyword' ? used.hasSpareKeyword : used.hasSpareCount;
      if (isSpare && (kind === 'keyword' || kind === 'literal') && !inOperand[at - span.start]) {
        isStruck[at] = true;
      }
    }
  }
  return tokens.map((token, at) => (isStruck[at] ? { ...token, struck: true } : token));
}

/** Where each operand is written. Long ones are placed first, as they may contain short ones. */
function operandSpans(
  { args }: Compound,
  tokens: readonly TokenView[],
  within: Span,
  render: Render,
): Map<number, Span> {
  const operands = args
    .flatMap((operand, at) => (typeof operand === 'number' ? [] : { at, own: render(operand) }))
    .sort((first, second) => second.own.length - first.own.length);
  const taken = new Set<number>();
  const spans = new Map<number, Span>();
  const places = new Map<string, number[]>();
  for (let at = within.start; at < within.end; at++) addTo(places, tokens[at].text, at);
  for (const { at, own } of operands) {
    const fitsAt = (start: number) =>
      start >= within.start &&
      start + own.length <= within.end &&
      own.every(({ text }, k) => tokens[start + k].text === text && !taken.has(start + k));
    // Its rarest token leaves the fewest places to try.
    const [rarest] = own
      .map(({ text }, offset) => ({ offset, found: places.get(text) ?? [] }))
      .sort((first, second) => first.found.length - second.found.length);
    const start = rarest.found.map((place) => place - rarest.offset).find(fitsAt);
    if (start === undefined) continue;
    spans.set(at, { start, end: start + own.length });
    own.forEach((_, k) => taken.add(start + k));
  }
  return spans;
}

function withBrackets(span: Span, tokens: readonly TokenView[]): Span {
  const isEnclosed = tokens[span.start - 1]?.text === '(' && tokens[span.end]?.text === ')';
  return isEnclosed ? { start: span.start - 1, end: span.end + 1 } : span;
}

/** In a list, the `and`, `or` or comma that goes with an idle member. */
function idleSeparators(
  { kind }: Compound,
  spans: ReadonlyMap<number, Span>,
  isIdle: (at: number) => boolean,
  tokens: readonly TokenView[],
): Span[] {
  if (!/(Intersection|Union|One)Of$|^(Equivalent|Disjoint(?!Union)|Same|Diff)/.test(kind))
    return [];
  const members = [...spans].sort(([first], [second]) => first - second);
  const firstNeeded = members.findIndex(([at]) => !isIdle(at));
  return members.flatMap(([at, span], position) => {
    if (position === 0 || !(isIdle(at) || position <= firstNeeded)) return [];
    const before = withBrackets(members[position - 1][1], tokens);
    return { start: before.end, end: withBrackets(span, tokens).start };
  });
}

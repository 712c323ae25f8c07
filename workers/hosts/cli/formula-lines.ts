import type { DerivationView, FormulaPart, FormulaView, Share } from '../../api/types';
import { counted, grouped } from '../../api/wording';
import { axiomLine, axiomSpans, reasonLines } from './lines';
import { type Line, styled } from './terminal';

const MAX_SHARES = 20;
const MAX_INDENT = 20;

export function* formulaLines(
  view: FormulaView,
  shares: readonly Share[],
  hasTrusted: boolean,
): Generator<Line> {
  const { entailed, complete, formula, abridged, justificationCount: count, reasons } = view;
  yield '';
  if (entailed === false) {
    yield 'It does not follow. `talon why-not` shows a counter-model.';
  } else if (formula.kind === 'and' && formula.operands.length === 0) {
    yield hasTrusted ? 'It needs no untrusted axiom.' : 'It holds in every ontology.';
  } else if (entailed && formula.kind === 'or' && formula.operands.length === 0) {
    yield 'It holds, but no justification was found.';
  } else if (entailed) {
    yield styled(
      'strong',
      `It follows from ${complete ? 'just those' : 'all'} sets of axioms that have`,
    );
    yield* partLines(formula, 1);
    if (abridged) yield styled('caution', 'The formula is abridged; the counts are of the whole.');
    const total = `${grouped(count)} ${count === '1' ? 'justification' : 'justifications'}`;
    yield '';
    yield styled('strong', complete ? `${total}.` : `At least ${total}.`);
    if (count !== '1') yield* shareLines(shares, count);
  }
  yield* reasonLines(entailed ? 'There may be more:' : 'Unknown:', reasons);
}

function* partLines(part: FormulaPart, indent: number): Generator<Line> {
  const margin = '  '.repeat(indent);
  if (part.kind === 'axiom') return yield axiomLine(part.axiom, indent);
  if (part.kind === 'omitted') {
    return yield `${margin}… and more, over ${counted(part.axiomCount, 'axiom')}`;
  }
  yield [margin, styled('keyword', part.kind === 'and' ? 'all of' : 'any of')];
  for (const operand of part.operands) yield* partLines(operand, indent + 1);
}

function* shareLines(shares: readonly Share[], total: string): Generator<Line> {
  let previous = '';
  for (const { axiom, justificationCount: count } of shares.slice(0, MAX_SHARES)) {
    if (count !== previous) yield `In ${count === total ? 'all' : grouped(count)} of them:`;
    previous = count;
    yield axiomLine(axiom, 1);
  }
  const rest = shares.length - MAX_SHARES;
  if (rest > 0) yield `  … and ${counted(rest, 'more axiom')}; --json lists all.`;
}

export function* derivationLines(
  { justification, refutations }: DerivationView,
  index: number,
): Generator<Line> {
  yield '';
  yield styled('strong', `Derivation ${index + 1}: from ${counted(justification.length, 'axiom')}`);
  if (!refutations) yield '  It takes too many cases to show.';
  for (const [part, steps] of (refutations ?? []).entries()) {
    if (part > 0) yield '  And likewise:';
    for (const [at, step] of steps.entries()) {
      const number = String(at + 1).padStart(String(steps.length).length + 2);
      const margin = '| '.repeat(Math.min(step.depth, MAX_INDENT));
      const reason = [step.reason, step.axiom?.text].filter(Boolean).join(' ');
      yield [`${number}. ${margin}`, ...axiomSpans(step), styled('faint', `   (${reason})`)];
    }
  }
}

import type { Questions } from '../../api/explaining/questions';
import type { AxiomId, AxiomSet, Goal, SearchReport, SetsRequest, Step } from '../../api/types';
import { chance, counted } from '../../api/wording';
import { axiomLine, axiomSpans, duration, reasonLines } from './lines';
import { styled, type Line } from './terminal';

const MAX_INDENT = 20;
const MAX_RECURRING = 10;

export function goalLines({ unwanted }: Goal, questions: Questions): Line[] {
  return unwanted.map((id) =>
    id === 'incoherent' ? 'Some class is unsatisfiable' : axiomSpans(questions.axiom(id)),
  );
}

export function* setLines(
  { of, trusted }: SetsRequest,
  { index, steps }: AxiomSet,
  remark = '',
): Generator<Line> {
  const axioms = counted(steps.length, 'axiom');
  yield '';
  if (of === 'diagnoses') {
    yield styled('strong', `Diagnosis ${index + 1}: remove ${axioms}${remark}`);
  } else if (steps.length > 0) {
    const factors = steps.flatMap(({ axiom }) => axiom.probability ?? []);
    const product = factors.reduce((all, each) => all * each, 1);
    const probability = factors.length > 0 ? `, probability ${chance(product)}` : '';
    yield styled('strong', `Justification ${index + 1}: ${axioms}${probability}`);
  } else {
    yield trusted.length > 0 ? 'It needs no untrusted axiom.' : 'It holds in every ontology.';
  }
  yield* stepLines(steps);
}

export function provisionalHeading(steps: readonly Step[]): string {
  return `Proved, but not yet minimal: ${counted(steps.length, 'axiom')}`;
}

export function provisionalLines(steps: readonly Step[] | undefined): Line[] {
  return steps ? ['', styled('caution', provisionalHeading(steps)), ...stepLines(steps)] : [];
}

function stepLines(steps: readonly Step[]): Line[] {
  return steps.map(({ axiom, depth }) => axiomLine(axiom, 1 + Math.min(depth, MAX_INDENT)));
}

/** The axioms that several justifications share. `common` are proved to be in every one. */
export function* recurringLines(
  recurring: readonly (readonly [axiom: AxiomId, occurrences: number])[],
  common: ReadonlySet<AxiomId>,
  found: number,
  questions: Questions,
): Generator<Line> {
  const others = recurring.filter(([id]) => !common.has(id));
  let lastHeading = '';
  for (const [id, occurrences] of [
    ...recurring.filter(([each]) => common.has(each)),
    ...others.slice(0, MAX_RECURRING),
  ]) {
    const share = common.has(id) ? 'every justification' : `${occurrences} of these ${found}`;
    if (lastHeading === '') yield '';
    if (share !== lastHeading) yield styled('strong', `In ${share}:`);
    lastHeading = share;
    yield axiomLine(questions.axiom(id), 1);
  }
  const rest = others.length - MAX_RECURRING;
  if (rest > 0) yield `  … and ${counted(rest, 'more axiom')} in two or more.`;
}

export function* closingLines(
  of: SetsRequest['of'],
  { entailed, complete, reasons, provisional }: SearchReport,
  found: number,
  allMs: number,
): Generator<Line> {
  const noun = of === 'diagnoses' ? 'diagnosis' : 'justification';
  const count = counted(found, noun, of);
  yield* provisionalLines(provisional);
  yield '';
  if (entailed && found === 0 && reasons.length > 0) {
    yield provisional ? 'It follows from these, but some may not be needed.' : 'It holds.';
    return yield* reasonLines(`No ${noun} was found, because:`, reasons);
  }
  if (entailed === false) {
    yield of === 'diagnoses'
      ? 'That is not so: there is nothing to repair.'
      : 'It does not follow. `talon why-not` shows a counter-model.';
  } else if (entailed && complete && found === 0) {
    yield 'No removal helps: it holds by the trusted axioms, or in every ontology.';
  } else if (entailed) {
    const hint = reasons.length === 0 ? ' There may be more; --limit 0 finds all.' : '';
    yield `${count} in ${duration(allMs)}.${complete ? ' There are no others.' : hint}`;
  }
  const caveat =
    of === 'diagnoses' ? 'These may not suffice, and there may be more:' : 'There may be more:';
  yield* reasonLines(entailed ? caveat : 'Unknown:', reasons);
}

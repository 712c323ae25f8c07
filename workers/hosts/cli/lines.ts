import { axiomItem, item, paragraph, quoted, type Block, type Phrase } from '../../api/reports';
import type { AxiomView, Failure, LoadWarning, Reason, ReplacementView } from '../../api/types';
import { chance, marksOf } from '../../api/wording';
import { styled, type Line, type Span } from './terminal';

const MAX_WARNINGS = 10;

const AS_LOADED_HINT = '--as-loaded takes what was loaded as the whole ontology.';

function placeOf(file: string | null, ...numbers: (number | null)[]): string {
  return file === null ? '' : [file, ...numbers].filter((part) => part !== null).join(':');
}

export function axiomSpans({ tokens }: Pick<AxiomView, 'tokens'>): Span[] {
  return tokens.map(({ kind, text, struck }) => {
    if (struck) return styled('struck', text);
    return kind === 'keyword' ? styled('keyword', text) : text;
  });
}

/** An axiom, and where it is stated. */
export function axiomLine(axiom: AxiomView, indent: number): Line {
  const place = placeOf(axiom.file, axiom.line);
  const probability = axiom.probability !== undefined && `probability ${chance(axiom.probability)}`;
  const note = [axiom.label, probability, place, ...marksOf(axiom)].filter(Boolean).join(', ');
  return ['  '.repeat(indent), ...axiomSpans(axiom), note && styled('faint', `   (${note})`)];
}

export function* replacementLines({ old, by }: ReplacementView, indent = 0): Generator<Line> {
  const signed = (style: 'bad' | 'good', sign: string, axiom: AxiomView): Line =>
    ['  '.repeat(indent), styled(style, sign), axiomLine(axiom, 0)].flat();
  if (old) yield signed('bad', '- ', old.axiom);
  for (const { axiom } of by) yield signed('good', '+ ', axiom);
}

export function* reasonBlocks(heading: string, reasons: readonly Reason[]): Generator<Block> {
  if (reasons.length > 0) yield { kind: 'caution', text: [heading] };
  let previous = '';
  for (const { reason, axiom, entity, causes } of reasons) {
    const sentence = entity ? `${reason}: ${entity.label}` : reason;
    if (sentence !== previous) yield item([quoted((previous = sentence))]);
    if (axiom) yield axiomItem(axiom, 1);
    if (causes.length > 0) yield item(['because of'], 1);
    for (const cause of causes) yield axiomItem(cause, 2);
  }
  if (reasons.some(({ isGap }) => isGap)) yield paragraph(AS_LOADED_HINT);
}

export function reasonLines(heading: string, reasons: readonly Reason[]): Generator<Line> {
  return linesOf(reasonBlocks(heading, reasons));
}

export function* linesOf(blocks: Iterable<Block>): Generator<Line> {
  const textOf = (phrase: Phrase) =>
    typeof phrase === 'string' ? phrase : phrase.map(({ text }) => text).join('');
  const spansOf = (phrase: Phrase): Span[] =>
    typeof phrase === 'string'
      ? [phrase]
      : phrase.map(({ kind, text }) => (kind === 'keyword' ? styled('keyword', text) : text));
  for (const block of blocks) {
    if (block.kind === 'item') {
      const notes = block.notes.map(textOf).join(', ');
      const aside = notes && styled('faint', `   (${notes})`);
      yield ['  '.repeat(block.depth + 1), ...block.text.flatMap(spansOf), aside];
    } else if (block.kind === 'paragraph') {
      yield block.text.flatMap(spansOf);
    } else if (block.kind !== 'picture') {
      if (block.kind !== 'caution') yield '';
      yield styled(
        block.kind === 'caution' ? 'caution' : 'strong',
        block.text.map(textOf).join(''),
      );
    }
  }
}

export function* warningLines(warnings: readonly LoadWarning[]): Generator<Line> {
  for (const { message, file, line } of warnings.slice(0, MAX_WARNINGS)) {
    yield [`${placeOf(file, line)}: `, styled('caution', 'warning'), `: ${message}`];
  }
  const rest = warnings.length - MAX_WARNINGS;
  if (rest > 0) yield `… and ${rest} more; \`talon check --json\` lists all warnings`;
}

export function newNameLine(iri: string): Line {
  const message = `the ontology does not have <${iri}>; it is taken as a new name`;
  return ['talon: ', styled('caution', 'warning'), `: ${message}`];
}

export function* failureLines({ message, file, line, column, excerpt }: Failure): Generator<Line> {
  yield [`${placeOf(file, line, column) || 'talon'}: `, styled('bad', 'error'), `: ${message}`];
  if (excerpt === null) return;
  const shown = excerpt.replaceAll('\t', ' ');
  yield `  ${shown}`;
  // Only a query's excerpt is sure to start at its first column.
  if (file === null && line === 1 && column !== null) yield `  ${' '.repeat(column - 1)}^`;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

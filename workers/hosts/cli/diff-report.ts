/** A review for people: on a terminal, and as a comment on a pull request. */
import path from 'node:path';
import type { Diff } from '../../api/jobs/review';
import { item, markdownOf, paragraph, quoted, type Block, type Phrase } from '../../api/reports';
import {
  INFERENCE_WORDS,
  type AxiomView,
  type EditView,
  type StatementView,
  type TermReview,
  type TracedChange,
} from '../../api/types';
import { counted } from '../../api/wording';
import { linesOf, reasonBlocks } from './lines';
import type { Line } from './terminal';

/** GitHub takes a comment of at most 65,536 characters. */
const MAX_COMMENT_LENGTH = 64_000;
const MAX_HARMS = 10;

interface Form extends Record<keyof EditView, readonly [open: string, close: string]> {
  readonly nameOf: (file: string) => string;
}

/** Marks what differs as `git diff --word-diff` does, so that it shows without colour. */
const TERMINAL: Form = { old: ['[-', '-]'], new: ['{+', '+}'], nameOf: (file) => file };
/** Tags, unlike tildes and stars, work beside any character. */
const COMMENT: Form = {
  old: ['<del>', '</del>'],
  new: ['<ins>', '</ins>'],
  nameOf: (file) => path.basename(file),
};

export function diffLines(found: Diff): Iterable<Line> {
  const terms = found.terms.flatMap((term) => [...termBlocks(term, TERMINAL)]);
  return linesOf([
    ...verdictBlocks(found, TERMINAL),
    ...reasonBlocks('More may follow:', found.reasons),
    ...terms,
  ]);
}

export function diffMarkdown(found: Diff, file: string): string {
  const title: Block = {
    kind: 'title',
    text: ['Changes to ', quoted(path.basename(file)), ' since ', quoted(found.since!)],
  };
  let text = markdownOf([
    title,
    ...verdictBlocks(found, COMMENT),
    ...reasonBlocks('More may follow:', found.reasons),
  ]);
  let omitted = 0;
  for (const term of found.terms) {
    const section = `\n${markdownOf([...termBlocks(term, COMMENT)])}`;
    if (text.length + section.length <= MAX_COMMENT_LENGTH) text += section;
    else omitted++;
  }
  const note = `\nLeft out for length: ${counted(omitted, 'term')}. \`talon diff\` lists all.\n`;
  return omitted > 0 ? text + note : text;
}

function* verdictBlocks(found: Diff, form: Form): Generator<Block> {
  const { consistent, counts, reasons, summary, inconsistencyCauses } = found;
  const { before, after } = consistent;
  yield paragraph(summary);
  const uncompared = ' The class hierarchies are not compared.';
  if (after === false) {
    const subject = before === false ? 'Both versions are' : 'The new version is';
    yield { kind: 'caution', text: [`${subject} inconsistent.`, uncompared] };
  } else if (before === false) {
    const now = after ? 'is consistent' : 'is not known to be';
    yield paragraph(`The old version is inconsistent; the new one ${now}.`, uncompared);
  } else if (counts.gained + counts.lost + counts.unsatisfiable + counts.satisfiable === 0) {
    yield paragraph(
      reasons.length > 0
        ? 'No change to the class hierarchy was found.'
        : 'The class hierarchy is the same.',
    );
  }
  for (const cause of inconsistencyCauses ?? []) {
    const verb = after === false ? 'adding' : 'removing';
    yield item([`through ${verb} `, cause.tokens], 0, [placeOf(cause, form)]);
  }
  yield* harmBlocks(found, form);
}

function* termBlocks(term: TermReview, form: Form): Generator<Block> {
  const { entity, iri, title, status, edits, inferences } = term;
  const id = entity && iri!.replace(/^.*[#/](?=.)/, '');
  yield {
    kind: 'heading',
    text: [
      iri === null ? title : quoted(title),
      ...(id && id !== title ? [' ', quoted(id)] : []),
      status === 'changed' || status === 'affected' ? '' : ` (${status})`,
    ],
  };
  for (const edit of edits) {
    const { old, new: heir } = edit;
    if (old && heir) {
      yield item(['changed: ', ...phrasesOf(old, form.old)]);
      yield item(['to: ', ...phrasesOf(heir, form.new)], 1, [placeOf(heir, form)]);
    } else {
      const only = (old ?? heir)!;
      yield item([old ? 'removed: ' : 'added: ', ...phrasesOf(only, form.new)], 0, [
        placeOf(only, form),
      ]);
    }
  }
  for (const inference of inferences) yield* inferenceItems(inference, form);
}

function phrasesOf({ runs }: StatementView, [open, close]: Form['old']): Phrase[] {
  return runs.flatMap(({ tokens, differs }) => (differs ? [open, tokens, close] : [tokens]));
}

function placeOf({ file, line }: Pick<AxiomView, 'file' | 'line'>, { nameOf }: Form): Phrase {
  return quoted(nameOf(file!) + (line === null ? '' : `:${line}`));
}

function* inferenceItems(
  { kind, axiom, certain, causes }: TracedChange,
  form: Form,
): Generator<Block> {
  const words = INFERENCE_WORDS[kind];
  const text = kind === 'gained' || kind === 'lost' ? [`${words}: `, axiom.tokens] : [words];
  yield item(text, 0, [...(certain ? [] : ['uncertain']), ...(causes ? [] : ['not traced'])]);
  const verb = kind === 'gained' || kind === 'unsatisfiable' ? 'adding' : 'removing';
  for (const cause of causes ?? []) {
    yield item([`through ${verb} `, cause.tokens], 1, [placeOf(cause, form)]);
  }
}

/** The edits that the most newly unsatisfiable classes rest on. A reviewer needs these first. */
function* harmBlocks({ inferences }: Diff, form: Form): Generator<Block> {
  const harms = new Map<number, { cause: AxiomView; count: number }>();
  for (const { kind, causes } of inferences) {
    for (const cause of (kind === 'unsatisfiable' && causes) || []) {
      harms.set(cause.id, { cause, count: (harms.get(cause.id)?.count ?? 0) + 1 });
    }
  }
  if (harms.size > 0) yield { kind: 'caution', text: ['Classes become unsatisfiable through:'] };
  const worst = [...harms.values()].sort((a, b) => b.count - a.count).slice(0, MAX_HARMS);
  for (const { cause, count } of worst) {
    yield item([cause.tokens], 0, [placeOf(cause, form), counted(count, 'class', 'classes')]);
  }
}

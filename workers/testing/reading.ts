import type { DocumentContent } from '../owl/document';
import { isLogical } from '../owl/model';
import { Terms } from '../owl/terms';
import { finish } from '../runtime/task';
import { functionalText } from '../syntax/functional/write-functional';
import { ParseError, type ReadContext, type Reader } from '../syntax/reader';

export function readWith(
  reader: Reader<string>,
  text: string,
  context: Partial<ReadContext> = {},
): DocumentContent {
  const defaults = { terms: new Terms(), baseIri: 'file:///zoo/main', nodeSuffix: '' };
  return finish(reader(text, { ...defaults, onProgress: () => {}, ...context }));
}

/** The logical axioms in functional syntax, with each IRI cut to what follows its last slash. */
export function axiomTexts({ statements }: DocumentContent): string[] {
  return statements
    .flatMap(({ axiom }) => (isLogical(axiom) ? functionalText(axiom) : []))
    .map((text) => text.replace(/<[^>]*\/([^>]*)>/g, '$1'));
}

/** Reads a text in which `▸` marks a fault. Returns the error's message, and its place if that differs. */
export function faultIn(reader: Reader<string>, marked: string): string {
  try {
    readWith(reader, marked.replace('▸', ''));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const distance = error.offset - marked.indexOf('▸');
    return distance === 0 ? error.message : `${error.message}, ${distance} from the mark`;
  }
  return 'no error';
}

/** The lexical layer of OBO, for writing. */
import type { AnnotationValue } from '../../owl/model';
import { XSD, XSD_STRING } from '../../owl/vocabulary';

/** OBO has no escape for a carriage return, so it becomes a line feed. */
function escaped(text: string, special: RegExp): string {
  return text
    .replace(special, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replaceAll('\t', '\\t');
}

export function quotedText(text: string): string {
  return `"${escaped(text, /[\\"]/g)}"`;
}

export function bareText(text: string): string {
  return escaped(text, /[\\!{]/g);
}

export function xrefText(text: string): string {
  return escaped(text, /[\\!{",\]]/g);
}

/** Readers trim what is not in quotes. */
export function canBeBare(text: string): boolean {
  return text !== '' && text === text.trim();
}

/** Whether the text can stand wherever an id can, without escapes. */
export function isWord(text: string): boolean {
  return /^[^\s\\!{}"[\]]+$/.test(text);
}

/** The text of a string that has no language. */
export function plainText(value: AnnotationValue): string | undefined {
  return value.kind === 'Literal' && value.datatype === XSD_STRING ? value.text : undefined;
}

export function booleanText(value: AnnotationValue): string | undefined {
  if (value.kind !== 'Literal' || value.datatype !== `${XSD}boolean`) return undefined;
  return value.text === 'true' || value.text === 'false' ? value.text : undefined;
}

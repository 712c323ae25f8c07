import type { LiteralValue } from '../owl/model';
import { RDF_PLAIN_LITERAL, XSD_STRING } from '../owl/vocabulary';

/** XML lets any text be a language tag; only these may follow an `@`. */
const LANGUAGE_TAG = /^[a-z]+(?:-[a-z0-9]+)*$/;

function quotedString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A literal as functional syntax, Manchester syntax and Turtle write it. */
export function literalText(
  { text, datatype, language }: LiteralValue,
  name: (iri: string) => string,
  quote = quotedString,
): string {
  if (language && !LANGUAGE_TAG.test(language)) {
    return `${quote(`${text}@${language}`)}^^${name(RDF_PLAIN_LITERAL)}`;
  }
  if (language) return `${quote(text)}@${language}`;
  return datatype === XSD_STRING ? quote(text) : `${quote(text)}^^${name(datatype)}`;
}

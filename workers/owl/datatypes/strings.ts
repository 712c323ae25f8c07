/** Strings with and without a language tag, IRIs, and binary data. */
import { literalValue } from '../terms';
import { RDF, RDF_LANG_STRING, RDF_PLAIN_LITERAL, XSD, XSD_STRING } from '../vocabulary';
import { naturalNumberOf } from './numbers';
import {
  collapse,
  dataValue,
  pointIn,
  wholeOf,
  type BuiltInDatatype,
  type DataValue,
  type Region,
  type Space,
} from './space';
import {
  taggedSpace,
  withAnyTag,
  withTagIn,
  wordSpace,
  type Words,
  type WordSpace,
} from './word-space';

/** The characters of XML 1.1. */
const CHARACTER_RANGES = '\u0001-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}';
const VISIBLE = `[${CHARACTER_RANGES}-[\\s]]`;
const TOKEN = `(${VISIBLE}+( ${VISIBLE}+)*)?`;
/** A word holds one character for each octet. */
const OCTETS = '[\u0000-\u00FF]*';

const strings = wordSpace(`[${CHARACTER_RANGES}]*`, (text) => literalValue(text));
const tagged = taggedSpace(strings);

export function taggedValue(text: string, language: string): DataValue {
  return dataValue(tagged, { text, language: language.toLowerCase() });
}

function ofLengths(space: WordSpace, facet: string, argument: DataValue): Words | undefined {
  const length = naturalNumberOf(argument);
  if (length === undefined || !Number.isSafeInteger(length + 1)) return undefined;
  if (facet === `${XSD}length`) return space.ofLengths(length, length + 1);
  if (facet === `${XSD}minLength`) return space.ofLengths(length, Infinity);
  return facet === `${XSD}maxLength` ? space.ofLengths(0, length + 1) : undefined;
}

function passingTexts(space: WordSpace, facet: string, argument: DataValue): Words | undefined {
  if (facet !== `${XSD}pattern`) return ofLengths(space, facet, argument);
  const pattern = pointIn(strings, argument);
  return pattern === undefined ? undefined : space.matching(pattern);
}

function regionOf<Part>(space: Space<Part>, part: Part | undefined): Region | undefined {
  return part && new Map([[space, part]]);
}

function restrictPlain(facet: string, argument: DataValue): Region | undefined {
  if (facet === `${RDF}langRange`) {
    return regionOf(tagged, withTagIn(pointIn(strings, argument) ?? '', strings.all));
  }
  const texts = passingTexts(strings, facet, argument);
  if (!texts) return undefined;
  return new Map<Space, unknown>([
    [strings, texts],
    [tagged, withAnyTag(texts)],
  ]);
}

function textType(iri: string, space: WordSpace, normalise: (text: string) => string) {
  const type: BuiltInDatatype = {
    iri,
    region: wholeOf(space),
    parse: (text) => dataValue(space, normalise(text)),
    restrict: (facet, argument) => regionOf(space, passingTexts(space, facet, argument)),
  };
  return type;
}

function derivedType(name: string, pattern: string, normalise = collapse): BuiltInDatatype {
  let region: Region | undefined;
  return {
    ...textType(XSD + name, strings, normalise),
    get region() {
      return (region ??= new Map([[strings, strings.matching(pattern)]]));
    },
  };
}

function binaryType(
  name: string,
  encode: (octets: string) => string,
  decode: (text: string) => string | undefined,
): BuiltInDatatype {
  const space = wordSpace(OCTETS, (octets) => literalValue(encode(octets), XSD + name));
  return {
    iri: XSD + name,
    region: wholeOf(space),
    parse(text) {
      const octets = decode(collapse(text));
      return octets === undefined ? undefined : dataValue(space, octets);
    },
    restrict: (facet, argument) => regionOf(space, ofLengths(space, facet, argument)),
  };
}

function encodeHex(octets: string): string {
  const digitsOf = (octet: string) => octet.charCodeAt(0).toString(16).padStart(2, '0');
  return octets.replace(/./gs, digitsOf).toUpperCase();
}

function decodeHex(text: string): string | undefined {
  if (text.length % 2 === 1 || /[^0-9a-f]/i.test(text)) return undefined;
  return text.replace(/../g, (digits) => String.fromCharCode(parseInt(digits, 16)));
}

function decodeBase64(text: string): string | undefined {
  const digits = text.replaceAll(' ', '');
  if (digits.length % 4 !== 0 || /[^A-Za-z0-9+/]/.test(digits.replace(/==?$/, '')))
    return undefined;
  const octets = atob(digits);
  return btoa(octets) === digits ? octets : undefined;
}

const iris = wordSpace(TOKEN, (text) => literalValue(text, `${XSD}anyURI`));

export const STRING_TYPES: readonly BuiltInDatatype[] = [
  textType(XSD_STRING, strings, (text) => text),
  // Literals of these two are normalised to xsd:string or to tagged text before they come here.
  {
    iri: RDF_PLAIN_LITERAL,
    region: wholeOf(strings, tagged),
    parse: () => undefined,
    restrict: restrictPlain,
  },
  {
    iri: RDF_LANG_STRING,
    region: wholeOf(tagged),
    parse: () => undefined,
    restrict: restrictPlain,
  },
  textType(`${XSD}anyURI`, iris, collapse),
  binaryType('hexBinary', encodeHex, decodeHex),
  binaryType('base64Binary', (octets) => btoa(octets), decodeBase64),
];

/** Their automata are built on first use, to keep start-up quick. */
export const DERIVED_STRING_TYPES: readonly BuiltInDatatype[] = [
  derivedType('normalizedString', '[^\\t\\n\\r]*', (text) => text.replace(/[\t\n\r]/g, ' ')),
  derivedType('token', TOKEN),
  derivedType('language', '[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*'),
  derivedType('Name', '\\i\\c*'),
  derivedType('NCName', '[\\i-[:]][\\c-[:]]*'),
  derivedType('NMTOKEN', '\\c+'),
];

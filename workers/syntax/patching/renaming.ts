/** A changed IRI is respelt where it stands, so that frames keep their places and comments. */
import type { OntologyDocument, Statement } from '../../owl/document';
import type { Ontology } from '../../owl/ontology';
import { statementText } from '../functional/write-functional';
import { oboIdOf } from '../obo/identifiers';
import { escapeRegExp } from '../regexp';
import { entitiesOf } from '../statement-parts';
import type { PatchRequest } from './patcher';

/** With more entities coming or going than this, renames are not looked for. */
const MAX_CANDIDATES = 20;

const LETTER = '\\p{L}\\p{M}\\p{N}_';
const LOCAL_NAME = new RegExp(`^[${LETTER}][${LETTER}-]*$`, 'u');

type Spelling = readonly [old: string, fresh: string];

/** The text with the IRIs that seem to have been changed. Like a patcher's, it is a proposal. */
export function respelt(request: PatchRequest, ontology: Ontology): string {
  const { document } = request;
  let { text } = document;
  for (const [from, to] of renamesIn(request, ontology)) {
    const spellings = new Map(spellingsOf(from, to, document));
    const choice = Array.from(spellings.keys(), escapeRegExp).join('|');
    const whole = new RegExp(
      `(?<![${LETTER}:/#.;-])(?:${choice})(?![${LETTER}:/#-]|\\.[${LETTER}])`,
      'gu',
    );
    text = text.replace(whole, (old) => spellings.get(old) ?? old);
  }
  return text;
}

/** Pairs each IRI that has gone with a new one that has most of its statements. */
function renamesIn({ removed, added }: PatchRequest, ontology: Ontology): Spelling[] {
  const irisOnlyIn = (statements: readonly Statement[], other: Ontology) =>
    new Set(other.unused(entitiesOf({ statements, annotations: [] })).map(({ iri }) => iri));
  const gone = irisOnlyIn([...removed], ontology);
  const come = irisOnlyIn(added, ontology.withChanges([]));
  if (gone.size * come.size === 0 || Math.max(gone.size, come.size) > MAX_CANDIDATES) return [];
  const [before, after] = [Array.from(removed, statementText), added.map(statementText)];
  // Operands of sets may have changed their order.
  const shapeOf = (text: string, iri: string) =>
    text.replaceAll(`<${iri}>`, '<>').split(/[ ()]/).sort().join(' ');
  const shapesWith = (texts: readonly string[], iri: string) =>
    texts.filter((text) => text.includes(`<${iri}>`)).map((text) => shapeOf(text, iri));
  return [...gone].flatMap((from): Spelling[] => {
    const shapes = shapesWith(before, from);
    const to = [...come].find((iri) => {
      const own = new Set(shapesWith(after, iri));
      return 2 * shapes.filter((shape) => own.has(shape)).length > shapes.length;
    });
    return to !== undefined && come.delete(to) ? [[from, to]] : [];
  });
}

function spellingsOf(from: string, to: string, { syntax, prefixes }: OntologyDocument): Spelling[] {
  const spellings: Spelling[] = [[from, to]];
  if (syntax === 'OBO') return [...spellings, [oboIdOf(from), oboIdOf(to)]];
  const isXml = syntax.endsWith('XML');
  /** `outside` is the spelling of a new IRI in another namespace. */
  const add = (namespace: string, [lead, tail]: Spelling, outside: string) => {
    if (!from.startsWith(namespace) || from === namespace) return;
    const spell = (iri: string) => lead + iri.slice(namespace.length) + tail;
    const fits = to.startsWith(namespace) && LOCAL_NAME.test(to.slice(namespace.length));
    if (fits || outside !== '') spellings.push([spell(from), fits ? spell(to) : outside]);
  };
  for (const [name, namespace] of prefixes) {
    add(namespace, [`${name}:`, ''], isXml ? '' : `<${to}>`);
    if (isXml) add(namespace, [`&${name};`, ''], to);
    if (name === '' && syntax === 'Manchester') add(namespace, ['', ''], `<${to}>`);
  }
  const hash = from.slice(0, from.indexOf('#') + 1);
  if (hash) add(hash, isXml ? ['"#', '"'] : ['<#', '>'], isXml ? `"${to}"` : `<${to}>`);
  return spellings;
}

import { SaxesParser } from 'saxes';
import { RDF } from '../vocabulary';
import { dataValue, opaqueSpace, wholeOf, type BuiltInDatatype } from './space';

const XML_LITERAL = `${RDF}XMLLiteral`;

const fragments = opaqueSpace(XML_LITERAL, (index) => `<p>${index}</p>`);

const reference = (character: string) => `&#${character.charCodeAt(0)};`;

/** One spelling for all fragments with the same tree; undefined if the text is not well-formed. */
function canonicalXml(text: string): string | undefined {
  const parser = new SaxesParser({ fragment: true, xmlns: false } as const);
  let canonical = '';
  let wellFormed = true;
  const addText = (content: string) => (canonical += content.replace(/[&<>\r]/g, reference));
  parser.on('error', () => (wellFormed = false));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => (canonical += `<!--${comment}-->`));
  parser.on('processinginstruction', ({ target, body }) => (canonical += `<?${target} ${body}?>`));
  parser.on('opentag', ({ name, attributes }) => {
    const pairs = Object.keys(attributes)
      .sort()
      .map((key) => ` ${key}="${attributes[key].replace(/[&<"\t\n\r]/g, reference)}"`);
    canonical += `<${name}${pairs.join('')}>`;
  });
  parser.on('closetag', ({ name }) => (canonical += `</${name}>`));
  parser.write(text).close();
  return wellFormed ? canonical : undefined;
}

export const XML_LITERAL_TYPE: BuiltInDatatype = {
  iri: XML_LITERAL,
  region: wholeOf(fragments),
  parse(text) {
    const canonical = canonicalXml(text);
    return canonical === undefined ? undefined : dataValue(fragments, canonical);
  },
};

import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { finish } from '../../runtime/task';
import { ParseError } from '../reader';
import { resolveIri } from '../../owl/resolve-iri';
import { scanXml } from './scan-xml';

function recorder() {
  const events = [];
  const text = (piece) => {
    if (typeof events.at(-1) === 'string') events[events.length - 1] += piece;
    else if (piece) events.push(piece);
  };
  return { events, text };
}

function scan(xml) {
  const { events, text } = recorder();
  const open = ({ name, attributes }) => {
    events.push([name.iri, ...attributes.map((each) => `${each.name.iri}=${each.value}`)]);
    return true;
  };
  finish(scanXml(xml, { open, text, close: () => events.push(null) }, { baseIri: '' }));
  return events;
}

function scanWithSaxes(xml) {
  const { events, text } = recorder();
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  parser.on('opentag', ({ uri, local, attributes }) => {
    const plain = Object.values(attributes).filter(({ name }) => !/^xmlns(:|$)/.test(name));
    events.push([uri + local, ...plain.map((each) => `${each.uri}${each.local}=${each.value}`)]);
    depth++;
  });
  parser.on('closetag', () => {
    events.push(null);
    depth--;
  });
  parser.on('text', (piece) => depth > 0 && text(piece));
  parser.on('cdata', text);
  parser.write(xml).close();
  return events;
}

function failure(xml) {
  try {
    scan(xml);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  return undefined;
}

const characters = fc
  .array(
    fc.constantFrom(
      'x',
      ' ',
      '\t',
      '\n',
      '\r\n',
      '\r',
      'é',
      '😀',
      '&lt;',
      '&#10;',
      '&#x1F600;',
      '&amp;',
      "'",
    ),
  )
  .map((pieces) => pieces.join(''));
const names = fc.constantFrom('a', 'p:a', 'q:b', 'ü.1');
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      names,
      fc.constantFrom('', ' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:inner"'),
      fc.dictionary(names, characters),
      fc.array(tie('content'), { maxLength: 4 }),
    )
    .map(([name, declaration, attributes, content]) => {
      const pairs = Object.entries(attributes).map(([key, value]) => `\n${key} = "${value}"`);
      const tag = `<${name}${pairs.join('')}${declaration}`;
      return content.length > 0 ? `${tag}>${content.join('')}</${name} >` : `${tag}/>`;
    }),
  content: fc.oneof(
    { maxDepth: 4 },
    characters,
    fc.constantFrom('<![CDATA[<&\r\n]]]>', '<!-- <a> & -->', '<?pi <a> ?>'),
    tie('element'),
  ),
}));
const documents = element.map((inner) => `<r xmlns:p="urn:p" xmlns:q='urn:q'>${inner}</r>`);

describe('against saxes', () => {
  test('well-formed documents give the same events', () => {
    const agrees = (xml) => {
      expect(scan(xml)).toEqual(scanWithSaxes(xml));
    };
    fc.assert(fc.property(documents, agrees), { seed: 1, numRuns: 300 });
  });

  test('damaged documents are refused by both, or read alike', () => {
    const damage = fc.constantFrom('', '<', '>', '"', '&', '/', '=', ' ', '\x01', ']]>', '<a>');
    const agrees = (xml, place, inserted) => {
      const at = place % xml.length;
      const damaged = xml.slice(0, at) + inserted + xml.slice(at + 1);
      // We do not look inside comments and instructions, and decoded text has no lone surrogate.
      fc.pre(!/<!--|<\?/.test(xml) && !/\p{Surrogate}/u.test(damaged));
      // We accept references to control characters, as XML 1.1 does.
      fc.pre(!/&#(1|x1F);/.test(damaged));
      // Unlike the standard, saxes trims namespaces.
      fc.pre(!/xmlns[^=]*=["'](\s|[^"']*\s["'])/.test(damaged));
      if (failure(damaged)) expect(() => scanWithSaxes(damaged)).toThrow();
      else expect(scan(damaged)).toEqual(scanWithSaxes(damaged));
    };
    fc.assert(fc.property(documents, fc.nat(), damage, agrees), { seed: 2, numRuns: 600 });
  });
});

test('every truncation is an error', () => {
  const xml = `<?xml version="1.0"?><!DOCTYPE r [<!ENTITY e "x">]><r a="&e;"><!-- c --><b>t</b><![CDATA[x]]></r>`;
  expect(failure(xml)).toBeUndefined();
  for (let length = 0; length < xml.length; length++) {
    expect(failure(xml.slice(0, length))?.offset).toBeLessThanOrEqual(length);
  }
});

test('elements have their range, base and language', () => {
  const xml =
    '\n<?xml version="1.0"?><r xml:base="d/" xml:lang="en"><a xml:base="../e"/> <b xml:lang="">x</b></r>';
  const seen = [];
  const close = ({ start, base, language }, end) =>
    seen.push([xml.slice(start, end), base, language]);
  finish(scanXml(xml, { open: () => false, text() {}, close }, { baseIri: 'http://e.org/c/f' }));
  expect(seen.slice(0, 2)).toEqual([
    ['<a xml:base="../e"/>', 'http://e.org/c/e', 'en'],
    ['<b xml:lang="">x</b>', 'http://e.org/c/d/', ''],
  ]);
});

describe('entities', () => {
  const withEntities = (declarations, body = '&a;') =>
    `<!DOCTYPE r [${declarations}]><r>${body}</r>`;

  test('nest, in any order, and the first declaration binds', () => {
    const xml = withEntities(
      `<!ENTITY a '&b;#&#38;lt;'><!-- ] --><!ENTITY b "urn:b"><!ENTITY b "no">`,
    );
    expect(scan(xml)[1]).toBe('urn:b#<');
  });

  const laughs = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n} "${`&e${n + 1};`.repeat(10)}">`,
  );
  const chain = Array.from({ length: 5000 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`);
  test.each([
    ['is external', withEntities('<!ENTITY a SYSTEM "other.xml">')],
    ['is not declared', withEntities('')],
    ['refers to itself', withEntities('<!ENTITY a "&b;"><!ENTITY b "&a;">')],
    ['holds markup', withEntities('<!ENTITY a "<b/>">')],
    ['beyond the limit', withEntities(`${laughs.join('')}<!ENTITY e12 "ha">`, '&e0;')],
    ['entities deep', withEntities(chain.join(''), '&e0;')],
  ])('an error at the reference says "%s"', (cause, xml) => {
    expect(failure(xml)).toMatchObject({
      message: expect.stringContaining(cause),
      offset: xml.indexOf('<r>') + 3,
    });
  });

  test('many references to one long entity are bounded too', () => {
    const xml = withEntities(`<!ENTITY a "${'x'.repeat(100_000)}">`, '&a;'.repeat(10_000));
    expect(failure(xml).message).toContain('beyond the limit');
  });
});

test('references resolve as the URL standard resolves them', () => {
  const base = 'http://a/b/c/d;p?q#f';
  for (const reference of [
    'g',
    './g',
    'g/',
    '/g',
    '//g/',
    '?y',
    'g?y#s',
    '#s',
    '',
    '.',
    '..',
    '../g',
    '../../../g',
    '/./g',
    'g.',
    '..g',
    'g/../h',
    'g?y/../x',
    'urn:x',
  ]) {
    expect(resolveIri(reference, base)).toBe(new URL(reference, base).href);
  }
});

test.each([
  '<a xmlns:p="u"><p:b c="1"/><d xmlns:p="v"><p:b c="1"/></d><p:b c="1"/></a>',
  '<a><b xmlns="u"><c/></b><c/><b xmlns="u"><c/></b></a>',
  '<a><b c=">1"/><b c=">2"/><b c="é"/><b c="è"/></a>',
])('tells apart the tags that look alike in %s', (xml) => {
  expect(scan(xml)).toEqual(scanWithSaxes(xml));
});

test('refuses an end tag that differs only in a letter beyond ASCII', () => {
  expect(() => scan('<café></cafè>')).toThrow('expected </café>');
});

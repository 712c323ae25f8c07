import type { DataRange, Datatype, Literal, Of } from '../owl/model';
import type { Terms } from '../owl/terms';
import { OWL, RDF, XSD } from '../owl/vocabulary';
import type { Random } from './random';

/** Datatypes, literals and facets that interact with each other. */
interface Theme {
  readonly datatypes: readonly string[];
  /** Pairs of a text and a datatype. */
  readonly literals: readonly (readonly [string, string])[];
  /** How many of the datatypes, from the first, can be restricted. */
  readonly restrictable: number;
  readonly facets: 'order' | 'length' | 'text';
}

const typed = (datatype: string, ...texts: string[]) =>
  texts.map((text) => [text, datatype] as const);
const xsd = (...names: string[]) => names.map((name) => XSD + name);

const INTEGERS: Theme = {
  datatypes: xsd('integer', 'nonNegativeInteger', 'byte', 'positiveInteger', 'nonPositiveInteger'),
  literals: [...typed(`${XSD}integer`, '0', '1', '2', '3'), ...typed(`${XSD}int`, '01', '-1')],
  restrictable: 3,
  facets: 'order',
};

const STRINGS: Theme = {
  datatypes: [...xsd('string', 'token', 'NCName'), `${RDF}PlainLiteral`, `${XSD}boolean`],
  literals: [
    ...typed(`${XSD}string`, '', 'a', 'b', 'ab'),
    ...typed(`${RDF}PlainLiteral`, 'a@en'),
    ...typed(`${XSD}boolean`, 'true', '0'),
  ],
  restrictable: 4,
  facets: 'text',
};

const RARE_THEMES: readonly Theme[] = [
  {
    datatypes: [...xsd('decimal', 'integer'), `${OWL}rational`, `${OWL}real`],
    literals: [
      ...typed(`${XSD}decimal`, '0', '0.5', '1.0', '2'),
      ...typed(`${OWL}rational`, '1/3'),
    ],
    restrictable: 4,
    facets: 'order',
  },
  {
    datatypes: xsd('float', 'double'),
    literals: typed(`${XSD}float`, '0', '-0', '1.4e-45', '1', 'INF', 'NaN'),
    restrictable: 1,
    facets: 'order',
  },
  {
    datatypes: xsd('dateTime', 'dateTimeStamp'),
    literals: typed(
      `${XSD}dateTime`,
      '2020-01-01T12:00:00Z',
      '2020-01-01T13:00:00+01:00',
      '2020-01-01T12:00:00',
      '2020-01-03T00:00:00Z',
    ),
    restrictable: 2,
    facets: 'order',
  },
  {
    datatypes: xsd('hexBinary', 'base64Binary', 'anyURI', 'boolean'),
    literals: [...typed(`${XSD}hexBinary`, '', '0a', '0A'), ...typed(`${XSD}anyURI`, 'a')],
    restrictable: 3,
    facets: 'length',
  },
];

const ORDER_FACETS = xsd('minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive');
const LENGTH_FACETS = xsd('length', 'minLength', 'maxLength');
const PATTERNS = ['a|b', 'ab?', 'a*', '[ab]{2}', '[^a]*', '.+'];

/** Draws literals and data ranges, most of them from one family of datatypes. */
export class RandomData {
  /** The defined datatypes that ranges may use. */
  readonly defined: Datatype[] = [];
  private readonly mainTheme: Theme;

  constructor(
    private readonly terms: Terms,
    private readonly random: Random,
  ) {
    this.mainTheme = this.anyTheme();
  }

  literal(theme = this.theme()): Literal {
    return this.terms.literal(...this.random.pick(theme.literals));
  }

  range(depth = 2): DataRange {
    const { random, terms } = this;
    const theme = this.theme();
    const nested = depth > 0 ? 1 : 0;
    const combined = (kind: 'DataIntersectionOf' | 'DataUnionOf') => {
      const [first, second] = [this.range(depth - 1), this.range(depth - 1)];
      return first === second ? first : terms.make(kind, [first, second]);
    };
    const literals = () => Array.from({ length: random.between(1, 3) }, () => this.literal(theme));
    return random.choose<DataRange>([
      [6, () => terms.name('Datatype', random.pick(theme.datatypes))],
      [1, () => terms.anyLiteral],
      [4 * this.defined.length, () => random.pick(this.defined)],
      [5, () => terms.make('DataOneOf', literals())],
      [8, () => this.restriction(theme)],
      [3 * nested, () => terms.make('DataComplementOf', [this.range(depth - 1)])],
      [2 * nested, () => combined('DataIntersectionOf')],
      [2 * nested, () => combined('DataUnionOf')],
    ]);
  }

  private restriction(theme: Theme): DataRange {
    const { random, terms } = this;
    const datatype = terms.name('Datatype', theme.datatypes[random.below(theme.restrictable)]);
    const facets = Array.from({ length: random.between(1, 2) }, () => this.facet(theme, datatype));
    return terms.make('DatatypeRestriction', [datatype, ...facets]);
  }

  private facet(theme: Theme, datatype: Datatype): Of<'FacetRestriction'> {
    const { random, terms } = this;
    const facet = (iri: string, value: Literal) =>
      terms.make('FacetRestriction', [terms.name('Facet', iri), value]);
    if (theme.facets === 'order') return facet(random.pick(ORDER_FACETS), this.literal(theme));
    if (datatype.iri === `${RDF}PlainLiteral` && random.chance(40)) {
      return facet(`${RDF}langRange`, terms.literal(random.pick(['en', 'de', '*'])));
    }
    if (theme.facets === 'text' && random.chance(50)) {
      return facet(`${XSD}pattern`, terms.literal(random.pick(PATTERNS)));
    }
    const length = terms.literal(String(random.below(3)), `${XSD}integer`);
    return facet(random.pick(LENGTH_FACETS), length);
  }

  private theme(): Theme {
    return this.random.chance(90) ? this.mainTheme : this.anyTheme();
  }

  private anyTheme(): Theme {
    return this.random.choose([
      [5, () => INTEGERS],
      [2, () => STRINGS],
      [3, () => this.random.pick(RARE_THEMES)],
    ]);
  }
}

import { STANDARD_PREFIXES } from '../owl/vocabulary';

// The name productions of SPARQL, which OWL 2 refers to.
const LETTER =
  'A-Za-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
const NAME_CHARACTER = `\\u0300-\\u036F${LETTER}_0-9\\-\\u00B7\\u203F\\u2040`;
const NAME_END = `(?:[${NAME_CHARACTER}.]*[${NAME_CHARACTER}])?`;
const PREFIX_NAME = new RegExp(`^(?:[${LETTER}]${NAME_END})?$`);
const LOCAL_NAME = new RegExp(`^[${LETTER}_0-9]${NAME_END}$`);

/** Shortens IRIs with those prefixes of a document that are legal in every OWL syntax. */
export class Abbreviations {
  /** The prefixes to declare, by name. The standard ones cannot be redefined. */
  readonly prefixes: readonly (readonly [name: string, namespace: string])[];
  private readonly byNamespace: ReadonlyMap<string, string>;
  /** The lengths of the namespaces, longest first. */
  private readonly lengths: readonly number[];
  private readonly known = new Map<string, string>();

  constructor(declared: ReadonlyMap<string, string>) {
    this.prefixes = [...new Map([...declared, ...STANDARD_PREFIXES])]
      .filter(([name, namespace]) => PREFIX_NAME.test(name) && namespace !== '')
      .sort(([first], [second]) => (first < second ? -1 : 1));
    // A standard prefix wins, as the OWL API knows the built-in datatypes by no other.
    const ranked = [...this.prefixes.toReversed(), ...STANDARD_PREFIXES];
    this.byNamespace = new Map(ranked.map(([name, iri]) => [iri, name]));
    const lengths = new Set(this.prefixes.map(([, namespace]) => namespace.length));
    this.lengths = [...lengths].sort((first, second) => second - first);
  }

  /** The prefixed name of an IRI; empty if it has none. */
  of(iri: string): string {
    let name = this.known.get(iri);
    if (name === undefined) this.known.set(iri, (name = this.abbreviate(iri)));
    return name;
  }

  private abbreviate(iri: string): string {
    for (const length of this.lengths) {
      const prefix = this.byNamespace.get(iri.slice(0, length));
      const local = iri.slice(length);
      if (prefix !== undefined && LOCAL_NAME.test(local)) return `${prefix}:${local}`;
    }
    return '';
  }
}

/** The label of a node id such as `_:b1`, with any character that a syntax forbids spelt out. */
export function nodeLabel(nodeId: string): string {
  const label = nodeId.replace(/^_:/, '');
  if (LOCAL_NAME.test(label)) return label;
  return `_${label.replace(/[^A-Za-z0-9]/g, (other) => `_${other.charCodeAt(0).toString(16)}_`)}`;
}

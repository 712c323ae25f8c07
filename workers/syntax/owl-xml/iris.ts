import type { Name, Resource } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { STANDARD_PREFIXES } from '../../owl/vocabulary';
import { quoted } from '../operands';
import type { Tolerance } from '../rdf/tolerance';
import { ParseError } from '../reader';
import { isAbsoluteIri, resolveIri } from '../../owl/resolve-iri';
import { attributeOf, type XmlElement } from '../xml/scan-xml';

export function requiredAttribute(element: XmlElement, name: string): string {
  const value = attributeOf(element, name);
  if (value !== undefined) return value;
  const message = `expected the attribute ${name} on <${element.name.written}> but found none`;
  throw new ParseError(message, element.start);
}

/** Resolves the full, relative and abbreviated IRIs of one document. */
export class Iris {
  readonly prefixes = new Map<string, string>();
  /** XML's own namespace declarations, for files that rely on them instead of `Prefix`. */
  private readonly xmlPrefixes = new Map<string, string>();
  /** Changes whenever a prefix does. */
  version = 0;
  private latest:
    | { readonly written: string; readonly base: string | undefined; readonly value: Resource }
    | undefined;

  constructor(
    private readonly terms: Terms,
    private readonly documentIri: string,
    private readonly tolerance: Tolerance,
  ) {}

  declareXmlPrefix(prefix: string, namespace: string): void {
    this.xmlPrefixes.set(prefix, namespace);
    this.forgetAbbreviations();
  }

  declarePrefix(element: XmlElement): void {
    const name = requiredAttribute(element, 'name').replace(/:$/, '');
    this.prefixes.set(name, this.full(requiredAttribute(element, 'IRI'), element));
    this.forgetAbbreviations();
  }

  /** The name that an element's `IRI` or `abbreviatedIRI` attribute gives. */
  name(kind: Name['kind'], element: XmlElement): Name {
    const abbreviation = attributeOf(element, 'abbreviatedIRI');
    const iri =
      abbreviation === undefined
        ? this.full(attributeOf(element, 'URI') ?? requiredAttribute(element, 'IRI'), element)
        : this.abbreviated(abbreviation, element);
    return this.terms.name(kind, iri);
  }

  /**
   * The OWL API shortens an IRI by cutting off the `xml:base`, wherever that ends. So a reference
   * is appended to a declared base, unless it is a fragment or starts with a dot segment.
   */
  full(written: string, element: XmlElement): string {
    const { base, start } = element;
    const reference = this.tolerance.iri(written, start);
    if (reference.startsWith('http://') || isAbsoluteIri(reference)) return reference;
    const isAppended = base !== this.documentIri && !/^(?:#|\.\.?\/)/.test(reference);
    return isAppended
      ? this.tolerance.iri(base + reference, start)
      : this.resolved(reference, element);
  }

  resolved(written: string, { base, start }: XmlElement): string {
    return this.tolerance.iri(resolveIri(written, base), start);
  }

  /** The annotations of one subject mostly follow each other, and then share it. */
  value(written: string, isAbbreviated: boolean, element: XmlElement): Resource {
    const { latest } = this;
    const base = isAbbreviated ? undefined : element.base;
    if (latest?.written === written && latest.base === base) return latest.value;
    const trimmed = written.trim();
    const iri = isAbbreviated ? this.abbreviated(trimmed, element) : this.full(trimmed, element);
    this.latest = { written, base, value: { kind: 'IRI', iri } };
    return this.latest.value;
  }

  private forgetAbbreviations(): void {
    this.version++;
    this.latest = undefined;
  }

  private abbreviated(written: string, element: XmlElement): string {
    const colon = written.indexOf(':');
    const prefix = colon < 0 ? '' : written.slice(0, colon);
    const namespace =
      this.prefixes.get(prefix) ?? STANDARD_PREFIXES.get(prefix) ?? this.xmlPrefixes.get(prefix);
    if (namespace !== undefined) {
      return this.tolerance.iri(namespace + written.slice(colon + 1), element.start);
    }
    throw new ParseError(`the prefix ${quoted(`${prefix}:`)} is not declared`, element.start);
  }
}

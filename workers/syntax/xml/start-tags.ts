import { resolveIri } from '../../owl/resolve-iri';
import { REACH, type ByteView } from '../byte-view';
import { ParseError } from '../reader';
import { SpanMap } from '../span-map';
import { isXmlName, Namespaces, XML_NAMESPACE, type Scope, type XmlName } from './xml-names';

export interface XmlAttribute {
  readonly name: XmlName;
  readonly value: string;
}

/** A start tag. Those that are written alike, under the same namespaces and base, mostly share one. */
export interface XmlTag<Meaning> {
  readonly isEmpty: boolean;
  /** The handler's, to work out once. */
  meaning: Meaning | undefined;
}

export interface Tag<Meaning> extends XmlTag<Meaning> {
  readonly name: XmlName;
  readonly attributes: readonly XmlAttribute[];
  readonly base: string;
  /** Its own `xml:lang`. */
  readonly language: string | undefined;
  /** Undefined if it must be read wherever it stands. */
  readonly scope: Scope | undefined;
}

export interface WrittenAttribute {
  readonly name: string;
  readonly value: string;
}

interface WrittenTag {
  readonly name: string;
  readonly attributes: readonly WrittenAttribute[];
  readonly isEmpty: boolean;
  readonly offset: number;
}

/** Resolves the names in start tags, and keeps the tags for when they recur. */
export class StartTags<Meaning> {
  readonly namespaces = new Namespaces();
  private kept: SpanMap<Tag<Meaning>>;

  constructor(
    private readonly view: ByteView,
    private readonly mostKept: number,
    private readonly onDeclaration: (prefix: string, namespace: string) => void,
  ) {
    this.kept = new SpanMap(view);
  }

  known(start: number, end: number, base: string): Tag<Meaning> | undefined {
    const tag = this.kept.get(start, end);
    return tag?.scope === this.namespaces.scope && tag.base === base ? tag : undefined;
  }

  keep(start: number, end: number, tag: Tag<Meaning>): void {
    if (!tag.scope) return;
    if (this.kept.size >= this.mostKept) this.kept = new SpanMap(this.view);
    this.kept.set(start, end, tag);
  }

  /** With one attribute, whose name does not start with `xml`. */
  plain(
    written: string,
    attribute: string,
    value: string,
    isEmpty: boolean,
    base: string,
    offset: number,
  ): Tag<Meaning> {
    const { namespaces } = this;
    const attributes = [{ name: namespaces.attribute(attribute, offset), value }];
    const name = namespaces.element(written, offset + 1);
    return {
      isEmpty,
      meaning: undefined,
      name,
      attributes,
      base,
      language: undefined,
      scope: namespaces.scope,
    };
  }

  resolved(written: WrittenTag, outerBase: string, depth: number): Tag<Meaning> {
    const { isEmpty, offset } = written;
    const attributes = this.attributesOf(written, depth);
    let base = outerBase;
    let language: string | undefined;
    for (const { name, value } of attributes) {
      if (name.namespace !== XML_NAMESPACE) continue;
      if (name.local === 'base') base = resolveIri(value, base);
      else if (name.local === 'lang') language = value;
    }
    const name = this.namespaces.element(written.name, offset + 1);
    const scope = written.attributes.every(mayBeKept) ? this.namespaces.scope : undefined;
    return { isEmpty, meaning: undefined, name, attributes, base, language, scope };
  }

  /** They resolve once all the tag's declarations are known. */
  private attributesOf({ attributes, offset }: WrittenTag, depth: number): XmlAttribute[] {
    const seen = attributes.length > 1 ? new Set<string>() : undefined;
    const once = (key: string, written: string) => {
      if (seen?.has(key)) throw new ParseError(`the attribute ${written} is repeated`, offset);
      seen?.add(key);
    };
    for (const { name, value } of attributes) {
      if (!isDeclaration(name)) continue;
      once(name, name);
      if (!isXmlName(name)) throw new ParseError(`"${name}" is not an XML name`, offset);
      const prefix = name.slice('xmlns:'.length);
      this.namespaces.declare(prefix, value, depth);
      this.onDeclaration(prefix, value);
    }
    return attributes
      .filter(({ name }) => !isDeclaration(name))
      .map(({ name: written, value }) => {
        const name = this.namespaces.attribute(written, offset);
        once(`${name.namespace} ${name.local}`, written);
        return { name, value };
      });
  }
}

/** A long value may come from entities, whose every use must count against their limit. */
function mayBeKept({ name, value }: WrittenAttribute): boolean {
  return value.length <= REACH && !name.endsWith(':base') && !isDeclaration(name);
}

function isDeclaration(written: string): boolean {
  return written.startsWith('xmlns') && (written.length === 5 || written[5] === ':');
}

import { canonical } from '../canonical';
import { ParseError } from '../reader';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

export interface XmlName {
  /** As in the text, with its prefix. */
  readonly written: string;
  readonly prefix: string;
  readonly local: string;
  /** Empty for a name in no namespace, such as an attribute without a prefix. */
  readonly namespace: string;
  /** The namespace followed by the local name. */
  readonly iri: string;
}

const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME_REST = `\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-`;
const LOCAL_NAME = `[${NAME_START}][${NAME_REST}]*`;
const QUALIFIED_NAME = new RegExp(`^(?:(${LOCAL_NAME}):)?(${LOCAL_NAME})$`, 'u');

export function isXmlName(written: string): boolean {
  return QUALIFIED_NAME.test(written);
}

/** The namespace declarations in force, with the names already resolved against them. */
export class Namespaces {
  private readonly bindings = new Map([['xml', XML_NAMESPACE]]);
  private readonly shadowed: { prefix: string; namespace: string | undefined; depth: number }[] =
    [];
  private elements = new Map<string, XmlName>();
  private attributes = new Map<string, XmlName>();

  /** Changes whenever a binding does. */
  version = 0;

  declare(prefix: string, namespace: string, depth: number): void {
    const before = this.bindings.get(prefix);
    if (before === namespace) return;
    this.shadowed.push({ prefix, namespace: before, depth });
    this.bind(prefix, namespace);
  }

  /** Undoes the declarations of the element that ends at this depth. */
  leave(depth: number): void {
    const { shadowed } = this;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === depth) {
      const { prefix, namespace } = shadowed[shadowed.length - 1];
      shadowed.pop();
      this.bind(prefix, namespace);
    }
  }

  element(written: string, offset: number): XmlName {
    return this.elements.get(written) ?? this.resolve(written, offset, this.elements);
  }

  attribute(written: string, offset: number): XmlName {
    return this.attributes.get(written) ?? this.resolve(written, offset, this.attributes);
  }

  private bind(prefix: string, namespace: string | undefined): void {
    if (namespace === undefined) this.bindings.delete(prefix);
    else this.bindings.set(prefix, namespace);
    this.version++;
    this.elements = new Map();
    this.attributes = new Map();
  }

  private resolve(written: string, offset: number, known: Map<string, XmlName>): XmlName {
    const parts = QUALIFIED_NAME.exec(written);
    if (!parts) throw new ParseError(`"${written.slice(0, 60)}" is not an XML name`, offset);
    const [, prefix = '', local] = parts;
    const takesDefault = known === this.elements;
    const namespace = (prefix || takesDefault ? this.bindings.get(prefix) : '') ?? '';
    if (prefix && !namespace) {
      throw new ParseError(`the prefix "${prefix}" is not declared: add xmlns:${prefix}`, offset);
    }
    const name = {
      written: canonical(written),
      prefix,
      local: canonical(local),
      namespace: canonical(namespace),
      iri: canonical(namespace + local),
    };
    known.set(name.written, name);
    return name;
  }
}

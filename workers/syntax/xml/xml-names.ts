import { entryOf } from '../../runtime/grouping';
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

/** The names that have been resolved under some declarations. Some files repeat one on many elements. */
export class Scope {
  readonly elements = new Map<string, XmlName>();
  readonly attributes = new Map<string, XmlName>();
  /** By the one further declaration that they have. */
  readonly inner = new Map<string, Scope>();
}

interface Declaration {
  readonly prefix: string;
  readonly depth: number;
  readonly shadowed: string | undefined;
  readonly outer: Scope;
}

/** The namespace declarations in force. */
export class Namespaces {
  scope = new Scope();
  private readonly bindings = new Map([['xml', XML_NAMESPACE]]);
  private readonly declarations: Declaration[] = [];

  declare(prefix: string, namespace: string, depth: number): void {
    const shadowed = this.bindings.get(prefix);
    if (shadowed === namespace) return;
    this.declarations.push({ prefix, depth, shadowed, outer: this.scope });
    this.bindings.set(prefix, namespace);
    this.scope = entryOf(this.scope.inner, `${prefix} ${namespace}`, () => new Scope());
  }

  /** Undoes the declarations of the element that ends at this depth. */
  leave(depth: number): void {
    const { declarations } = this;
    while (declarations.length > 0 && declarations[declarations.length - 1].depth === depth) {
      const { prefix, shadowed, outer } = declarations.pop()!;
      if (shadowed === undefined) this.bindings.delete(prefix);
      else this.bindings.set(prefix, shadowed);
      this.scope = outer;
    }
  }

  element(written: string, offset: number): XmlName {
    const { elements } = this.scope;
    return elements.get(written) ?? this.resolve(written, offset, elements);
  }

  attribute(written: string, offset: number): XmlName {
    const { attributes } = this.scope;
    return attributes.get(written) ?? this.resolve(written, offset, attributes);
  }

  private resolve(written: string, offset: number, known: Map<string, XmlName>): XmlName {
    const parts = QUALIFIED_NAME.exec(written);
    if (!parts) throw new ParseError(`"${written.slice(0, 60)}" is not an XML name`, offset);
    const [, prefix = '', local] = parts;
    const takesDefault = known === this.scope.elements;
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

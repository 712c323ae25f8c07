import type { XmlElement } from '../xml/scan-xml';
import type { XmlName } from '../xml/xml-names';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

/** Writes the content of `rdf:parseType="Literal"` as exclusive canonical XML, less comments. */
export class XmlLiteral {
  value = '';
  /** The namespaces that the open elements have declared in `value`. */
  private readonly declared = new Map([['', '']]);
  private readonly shadowed: [prefix: string, namespace: string | undefined][][] = [];

  get depth(): number {
    return this.shadowed.length;
  }

  open({ name, attributes }: XmlElement): void {
    const prefixed = attributes.map((each) => each.name).filter(({ prefix }) => prefix !== '');
    const sorted = attributes.toSorted(
      (a, b) => compare(a.name.namespace, b.name.namespace) || compare(a.name.local, b.name.local),
    );
    this.value += `<${name.written}${this.declare([name, ...prefixed])}`;
    for (const each of sorted) this.value += attribute(each.name.written, each.value);
    this.value += '>';
  }

  text(text: string): void {
    this.value += text.replace(/[&<>\r]/g, (character) => ESCAPES[character]);
  }

  close({ name }: XmlElement): void {
    this.value += `</${name.written}>`;
    for (const [prefix, namespace] of this.shadowed.pop() ?? []) {
      if (namespace === undefined) this.declared.delete(prefix);
      else this.declared.set(prefix, namespace);
    }
  }

  private declare(names: XmlName[]): string {
    let declarations = '';
    const shadowed: [string, string | undefined][] = [];
    for (const { prefix, namespace } of names.sort((a, b) => compare(a.prefix, b.prefix))) {
      if (prefix === 'xml' || this.declared.get(prefix) === namespace) continue;
      shadowed.push([prefix, this.declared.get(prefix)]);
      this.declared.set(prefix, namespace);
      declarations += attribute(prefix ? `xmlns:${prefix}` : 'xmlns', namespace);
    }
    this.shadowed.push(shadowed);
    return declarations;
  }
}

function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<"\t\n\r]/g, (character) => ESCAPES[character])}"`;
}

function compare(first: string, second: string): number {
  return Number(first > second) - Number(first < second);
}

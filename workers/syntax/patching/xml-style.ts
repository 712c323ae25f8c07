import { rootOf } from '../xml/scan-xml';
import { insertion, replacement, type Layout, type Span, type Splice } from './splices';

const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])([^"'&]+[#/_])\2/g;
const IRI_PLACE = /( (?:rdf:(?:about|resource|datatype)|IRI|datatypeIRI)="|<IRI>)([^"<]+)/g;
const BREAK_BETWEEN_TAGS = /(?<=>)(?:\r\n?|\n)([ \t]*)(?=<)/g;
const DEFAULT_STEP = '    ';

/** How an XML file indents its elements and spells its IRIs. */
export class XmlStyle {
  readonly step: string;
  /** Namespaces with their short forms, longest first. */
  private readonly spellings: (readonly [namespace: string, short: string])[];

  constructor(private readonly layout: Layout) {
    const { text } = layout;
    const { root } = rootOf(text);
    const body = text.slice(root.start);
    this.step = /[\r\n]([ \t]+)<[^!/]/.exec(body)?.[1] ?? DEFAULT_STEP;
    this.spellings = Array.from(text.slice(0, root.start).matchAll(ENTITY))
      .map(([, name, , namespace]) => [namespace, `&${name};`] as const)
      .filter(([, short]) => new RegExp(`(?:about|resource|datatype|IRI)="${short}`).test(body));
    if (root.base && /(?:about|resource|IRI)="#/.test(body)) {
      this.spellings.unshift([`${root.base.replace(/#.*/, '')}#`, '#']);
    }
    if (root.base.endsWith('/') && /(?:about|resource|IRI)="\w+"/.test(body)) {
      this.spellings.push([root.base, '']);
    }
    this.spellings.sort(([first], [second]) => second.length - first.length);
  }

  /** A writer's element as this file would have it, to follow the given indentation. */
  adapt(element: string, indent: string): string {
    const margin = /^\n*( *)/.exec(element)?.[1] ?? '';
    const writersStep = (/>\n( *)</.exec(element)?.[1].length ?? 0) - margin.length;
    return element
      .trim()
      .replace(BREAK_BETWEEN_TAGS, (_, spaces: string) => {
        const depth = writersStep > 0 ? (spaces.length - margin.length) / writersStep : 0;
        return `\n${indent}${this.step.repeat(Math.max(depth, 0))}`;
      })
      .replaceAll('\n', this.layout.newline)
      .replace(IRI_PLACE, (_, lead: string, iri: string) => lead + this.spell(iri));
  }

  /** Moves an element of this file from one indentation to another. */
  shift(element: string, from: string, to: string): string {
    return element.replace(BREAK_BETWEEN_TAGS, (whole, spaces: string) =>
      spaces.startsWith(from) ? this.layout.newline + to + spaces.slice(from.length) : whole,
    );
  }

  /** Adds last children to an element, which may be an empty tag. */
  appendTo(element: Span, name: string, children: readonly string[]): Splice {
    const { layout } = this;
    const indent = layout.indentAt(element.start);
    const lines = children.map((child) => indent + this.step + child + layout.newline).join('');
    if (layout.text[element.end - 2] === '/') {
      const opened = `>${layout.newline}${lines}${indent}</${name}>`;
      return replacement({ start: element.end - 2, end: element.end }, opened);
    }
    const endTag = layout.text.lastIndexOf('</', element.end - 1);
    if (layout.startsLine(endTag)) return insertion(layout.lineStart(endTag), lines);
    return insertion(endTag, layout.newline + lines + indent);
  }

  private spell(iri: string): string {
    const spelling = this.spellings.find(
      ([namespace]) => iri.startsWith(namespace) && /^[^:/]+$/.test(iri.slice(namespace.length)),
    );
    return spelling ? spelling[1] + iri.slice(spelling[0].length) : iri;
  }
}

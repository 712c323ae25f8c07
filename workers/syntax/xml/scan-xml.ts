/**
 * A streaming, namespace-aware XML scanner that reports source offsets. Malformed or truncated
 * text gives a `ParseError`. It keeps its own stack, so elements may nest to any depth.
 */
import { piecesOf, type FileText } from '../../owl/file-text';
import type { Task } from '../../runtime/task';
import { byteClass, type ByteView } from '../byte-view';
import { ParseError, type ParseOptions } from '../reader';
import { TextWindow } from '../text-window';
import { readDoctype } from './doctype';
import { Entities } from './entities';
import {
  StartTags,
  type Tag,
  type WrittenAttribute,
  type XmlAttribute,
  type XmlTag,
} from './start-tags';
import type { XmlName } from './xml-names';

export type { XmlAttribute };

export interface XmlElement<Meaning = unknown> {
  readonly tag: XmlTag<Meaning>;
  readonly name: XmlName;
  /** Without the namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  /** The offset of its `<`. */
  readonly start: number;
  /** The `xml:base` in force, resolved. */
  readonly base: string;
  /** The `xml:lang` in force, or the empty string. */
  readonly language: string;
}

export interface XmlHandler<Meaning = unknown> {
  /** How many different start tags to keep. More pay only if even the rare ones recur. */
  readonly keptTags?: number;
  /** Returns whether white space directly inside the element matters; if not, it is skipped. */
  open(element: XmlElement<Meaning>): boolean;
  /** Asked first. If the handler knows an element from its text, it gives the offset of its end, and hears no more of it. */
  takeWhole?(element: XmlElement<Meaning>, window: TextWindow): number | undefined;
  /** Character data, possibly in several pieces, with references expanded. */
  text(text: string, offset: number): void;
  /** `end` is the offset after the element's last `>`. */
  close(element: XmlElement<Meaning>, end: number): void;
  /** A declaration on the element that opens next. The default namespace has the empty prefix. */
  namespace?(prefix: string, namespace: string): void;
}

export function scanXml<Meaning>(
  text: FileText,
  handler: XmlHandler<Meaning>,
  options: ParseOptions,
): Task<void> {
  return new Scanner(text, handler, options).scan();
}

/** The root element and the namespaces that it declares. Reads no further than its start tag. */
export function rootOf(text: string): { root: XmlElement; namespaces: string[] } {
  const elements: XmlElement[] = [];
  const namespaces: string[] = [];
  const handler: XmlHandler = {
    namespace: (_, namespace) => namespaces.push(namespace),
    open(element) {
      elements.push(element);
      return false;
    },
    text() {},
    close() {},
  };
  new Scanner(text, handler, { baseIri: '' }).scanProlog();
  return { root: elements[0], namespaces };
}

/** The value of an attribute without a namespace. */
export function attributeOf(element: XmlElement, written: string): string | undefined {
  for (const { name, value } of element.attributes) if (name.written === written) return value;
  return undefined;
}

const KEPT_TAGS = 1 << 10;
const PROGRESS_STEP = 1 << 20;
const [SLASH, BANG, QUESTION, GREATER, LESS, EQUALS, QUOTE, APOSTROPHE] = Array.from(
  `/!?><="'`,
  (character) => character.charCodeAt(0),
);
// oxlint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;
const NAME = /[^ \t\r\n/>=<"']*/y;
const PLAIN_TEXT = /[^<&\r\]]*/y;
const PLAIN_VALUE = /[^"'<&\t\r\n]*/y;
const PLAIN_TAG = /<([\w:]+) (?!xml)([\w:]+)="([^"<>&\t\r\n]*)"(\/?)>/y;
const SPACE = byteClass(/[ \t\r\n]/);

class Scanner<Meaning> {
  private readonly window: TextWindow;
  /** The window's text and origin. What leaves the scanner is an offset, not a position. */
  private text: string;
  private origin = 0;
  private position = 0;
  private readonly open: XmlElement<Meaning>[] = [];
  private readonly view: ByteView;
  private readonly tags: StartTags<Meaning>;
  private readonly keepsSpace: boolean[] = [];
  private readonly entities: Entities;
  private seenRoot = false;
  private seenDoctype = false;

  constructor(
    private readonly whole: FileText,
    private readonly handler: XmlHandler<Meaning>,
    private readonly options: ParseOptions,
  ) {
    this.window = new TextWindow(whole, options.ascii);
    this.text = this.window.text;
    this.view = this.window.view;
    this.tags = new StartTags(this.view, handler.keptTags ?? KEPT_TAGS, (prefix, iri) =>
      handler.namespace?.(prefix, iri),
    );
    this.entities = new Entities(whole.length);
  }

  *scan(): Task<void> {
    const { window } = this;
    refuseForbidden(this.whole);
    while (this.position < this.text.length) {
      this.options.onProgress?.(window.shareAt(this.position));
      this.scanUpTo(Math.min(this.position + PROGRESS_STEP, window.handover, this.text.length));
      if (this.position >= window.handover) {
        this.position = window.moveOn(this.position);
        ({ text: this.text, origin: this.origin } = window);
      }
      yield;
    }
    if (this.open.length > 0 || !this.seenRoot) throw this.cutShort();
  }

  scanProlog(): void {
    while (!this.seenRoot) {
      if (this.position >= this.text.length) throw this.cutShort();
      this.scanUpTo(this.position + 1);
    }
  }

  private scanUpTo(limit: number): void {
    const { view } = this;
    const { bytes } = view;
    while (this.position < limit) {
      const at = view.indexOf(this.position);
      if (bytes[at] !== LESS) {
        if (!this.skipsIndent()) this.characterData();
        continue;
      }
      const next = bytes[at + 1];
      if (next === SLASH) this.endTag();
      else if (next === BANG) this.declaration();
      else if (next === QUESTION) this.instruction();
      else this.startTag();
    }
  }

  /** Most character data is white space that does not matter. */
  private skipsIndent(): boolean {
    const { view, open } = this;
    if (open.length === 0 || this.keepsSpace[open.length - 1]) return false;
    const end = view.runEnd(this.position, SPACE);
    if (view.bytes[view.indexOf(end)] !== LESS) return false;
    this.position = end;
    return true;
  }

  private characterData(): void {
    const { text, open } = this;
    const start = this.position;
    if (open.length === 0 || !this.keepsSpace[open.length - 1]) {
      if (this.skipSpace() === LESS || this.position === text.length) return;
      if (open.length === 0) throw this.unexpected('no text outside the root element');
    }
    const offset = this.origin + this.position;
    this.position = this.endOf(PLAIN_TEXT);
    if (text.charCodeAt(this.position) === LESS) {
      return this.handler.text(text.slice(start, this.position), offset);
    }
    this.position = this.find('<', this.position);
    const written = text.slice(start, this.position);
    const closer = written.indexOf(']]>');
    if (closer >= 0) throw this.window.error('"]]>" must be written "]]&gt;"', start + closer);
    this.handler.text(this.entities.expand(written, this.origin + start, false), offset);
  }

  private startTag(): void {
    const { open, position: start } = this;
    const parent = open.length > 0 ? open[open.length - 1] : undefined;
    if (!parent && this.seenRoot) {
      throw this.window.error('a second root element starts here; XML allows only one', start);
    }
    this.seenRoot = true;
    const tag = this.tag(parent ? parent.base : this.options.baseIri);
    const { name, attributes, base } = tag;
    const language = tag.language ?? (parent ? parent.language : '');
    const element = { tag, name, attributes, start: this.origin + start, base, language };
    const end = this.handler.takeWhole?.(element, this.window);
    if (end !== undefined) return void (this.position = end - this.origin);
    const keepsSpace = this.handler.open(element);
    if (tag.isEmpty) return this.close(element);
    this.keepsSpace[open.length] = keepsSpace;
    open.push(element);
  }

  private tag(base: string): Tag<Meaning> {
    const { tags, position: start } = this;
    const end = this.text.indexOf('>', start) + 1;
    const known = end > 0 ? tags.known(start, end, base) : undefined;
    if (known) {
      this.position = end;
      return known;
    }
    const tag = this.plainTag(base) ?? this.anyTag(base);
    if (this.position === end) tags.keep(start, end, tag);
    return tag;
  }

  /** Most tags that are new have one attribute, and nothing special. */
  private plainTag(base: string): Tag<Meaning> | undefined {
    const offset = this.origin + this.position;
    PLAIN_TAG.lastIndex = this.position;
    const parts = PLAIN_TAG.exec(this.text);
    if (!parts) return undefined;
    this.position = PLAIN_TAG.lastIndex;
    return this.tags.plain(parts[1], parts[2], parts[3], parts[4] !== '', base, offset);
  }

  private anyTag(base: string): Tag<Meaning> {
    const offset = this.origin + this.position++;
    const name = this.name();
    const attributes = this.readAttributes();
    const isEmpty = this.text.charCodeAt(this.position) === SLASH;
    if (isEmpty) this.position++;
    this.expect(GREATER, '">"');
    return this.tags.resolved({ name, attributes, isEmpty, offset }, base, this.open.length);
  }

  private readAttributes(): WrittenAttribute[] {
    const attributes: WrittenAttribute[] = [];
    for (;;) {
      const before = this.position;
      const next = this.skipSpace();
      if (next === GREATER || next === SLASH) return attributes;
      if (this.position === before) throw this.unexpected('white space or ">"');
      const name = this.name();
      this.skipSpace();
      this.expect(EQUALS, '"=" after the name of an attribute');
      attributes.push({ name, value: this.attributeValue() });
    }
  }

  private attributeValue(): string {
    const { text } = this;
    const quote = this.skipSpace();
    if (quote !== QUOTE && quote !== APOSTROPHE) throw this.unexpected('a value in quotes');
    const start = ++this.position;
    const plainEnd = this.endOf(PLAIN_VALUE);
    if (text.charCodeAt(plainEnd) === quote) {
      this.position = plainEnd + 1;
      return text.slice(start, plainEnd);
    }
    this.position = this.find(text[start - 1], plainEnd) + 1;
    const written = text.slice(start, this.position - 1);
    if (written.includes('<')) {
      throw this.window.error(
        'this value holds a "<": close its quote, or write "&lt;"',
        start - 1,
      );
    }
    return this.entities.expand(written, this.origin + start, true);
  }

  private endTag(): void {
    const start = this.position;
    this.position += 2;
    if (this.takeExpectedEnd()) return this.close(this.open.pop()!);
    const written = this.name();
    this.skipSpace();
    this.expect(GREATER, '">"');
    const element = this.open.pop();
    if (element?.name.written !== written) {
      const expected = element ? `</${element.name.written}>` : 'the end of the file';
      throw this.window.error(`expected ${expected}, found </${written}>`, start, this.position);
    }
    this.close(element);
  }

  /** Reads the name of the open element and a `>`, if those come next. */
  private takeExpectedEnd(): boolean {
    const { view, position, open } = this;
    if (open.length === 0) return false;
    const { name, start } = open[open.length - 1];
    const { written } = name;
    const isRepeated = view.repeats(start - this.origin + 1, position, written.length);
    if (!isRepeated && !this.text.startsWith(written, position)) return false;
    const end = position + written.length;
    if (view.bytes[view.indexOf(end)] !== GREATER) return false;
    this.position = end + 1;
    return true;
  }

  private close(element: XmlElement<Meaning>): void {
    this.handler.close(element, this.origin + this.position);
    this.tags.namespaces.leave(this.open.length);
  }

  private declaration(): void {
    const { text, position: start } = this;
    if (text.startsWith('<!--', start)) {
      this.position = this.find('-->', start + 4) + 3;
    } else if (text.startsWith('<![CDATA[', start) && this.open.length > 0) {
      const end = this.find(']]>', start);
      this.position = end + 3;
      this.handler.text(text.slice(start + 9, end).replace(/\r\n?/g, '\n'), this.origin + start);
    } else if (text.startsWith('<!DOCTYPE', start) && !this.seenRoot && !this.seenDoctype) {
      this.seenDoctype = true;
      this.position = readDoctype(text, start, this.entities);
    } else {
      throw this.window.error('this "<!" starts nothing that is allowed here', start);
    }
  }

  private instruction(): void {
    this.position = this.find('?>', this.position + 2) + 2;
  }

  private name(): string {
    const start = this.position;
    this.position = this.endOf(NAME);
    if (this.position === start) throw this.unexpected('a name');
    return this.text.slice(start, this.position);
  }

  /** Returns the code of the first character that is not white space. */
  private skipSpace(): number {
    const { text } = this;
    let position = this.position;
    while (position < text.length && text.charCodeAt(position) <= 0x20) position++;
    this.position = position;
    return position < text.length ? text.charCodeAt(position) : -1;
  }

  private endOf(run: RegExp): number {
    run.lastIndex = this.position;
    run.test(this.text);
    return run.lastIndex;
  }

  private find(closer: string, from: number): number {
    const at = this.text.indexOf(closer, from);
    if (at >= 0) return at;
    if (closer === '<') throw this.cutShort();
    const message = `the file ends before the ${closer} that closes this`;
    throw this.window.error(message, this.position, this.text.length);
  }

  private expect(code: number, description: string): void {
    if (this.text.charCodeAt(this.position) !== code) throw this.unexpected(description);
    this.position++;
  }

  private unexpected(expected: string): ParseError {
    const code = this.text.codePointAt(this.position);
    if (code === undefined) return this.cutShort();
    const found = JSON.stringify(String.fromCodePoint(code));
    return this.window.error(`expected ${expected}, found ${found}`, this.position);
  }

  private cutShort(): ParseError {
    const element = this.open.at(-1);
    const missing = element ? `</${element.name.written}>` : 'its root element is complete';
    return this.window.error(`the file ends before ${missing}; is it truncated?`, this.text.length);
  }
}

function refuseForbidden(whole: FileText): void {
  for (const { text, origin } of piecesOf(whole)) {
    const at = text.search(FORBIDDEN);
    if (at < 0) continue;
    const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
    throw new ParseError(`XML does not allow the character U+${code}`, origin + at);
  }
}

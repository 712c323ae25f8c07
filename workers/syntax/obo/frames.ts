import type { ReadWarning } from '../../owl/document';
import type { FileText } from '../../owl/file-text';
import { quoted } from '../operands';
import { ParseError } from '../reader';
import { Cursor, stopAt } from './cursor';
import { holdsLogicalTag, logicalTagLike, nearestName, tagWithoutColon } from './slips';
import { SYNONYM_SCOPES, TAGS, type FrameKind, type ValueShape } from './tags';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Qualifier {
  readonly name: string;
  readonly value: string;
  /** Empty except for an xref that has one. */
  readonly description: string;
}

/** One `tag: value` line. Its range leaves out the comment. */
export interface Clause extends Range {
  readonly tag: string;
  readonly shape: ValueShape;
  readonly values: readonly string[];
  /** The trailing qualifiers. Each entry of an xref list is one too, named `xref`. */
  readonly qualifiers: readonly Qualifier[];
}

export interface Frame {
  readonly kind: Exclude<FrameKind, 'header'>;
  readonly id: Clause;
  readonly clauses: readonly Clause[];
}

export type Warn = (message: string, offset: number, nature?: Nature) => void;
export type Nature = Pick<ReadWarning, 'kind' | 'skipsAxiom'>;

const LINE_END = stopAt('');
const TAG_END = stopAt(':!');
const FRAME_KIND_END = stopAt(']');
const TEXT_END = stopAt('!{');
const ID_END = stopAt(' \t\u00A0!{');
const SYNONYM_WORD_END = stopAt(' \t\u00A0!{[');
const XREF_END = stopAt('"!{');
const LISTED_XREF_END = stopAt('",]{');
const QUALIFIER_NAME_END = stopAt('=}');
const QUALIFIER_VALUE_END = stopAt(',}');
const NO_QUALIFIERS: readonly Qualifier[] = [];

/** After these, stray text could change the meaning, so it is an error and not a warning. */
const STRICT_SHAPES: ReadonlySet<ValueShape> = new Set(['id', 'two ids', 'one or two ids', 'owl']);

/** Splits OBO text into frames of clauses. */
export class FrameParser {
  readonly cursor: Cursor;
  private qualifiers: Qualifier[] | undefined;

  constructor(
    text: FileText,
    private readonly warn: Warn,
  ) {
    this.cursor = new Cursor(text);
  }

  /** The clauses up to the next frame. */
  clauses(kind: FrameKind): Clause[] {
    const { cursor } = this;
    const clauses: Clause[] = [];
    while (cursor.nextLine() && !cursor.at('[')) {
      const clause = this.clause(kind);
      if (clause) clauses.push(clause);
    }
    return clauses;
  }

  /** The frame that starts at the cursor; undefined, and skipped, if its kind is unknown. */
  frame(): Frame | undefined {
    const { cursor } = this;
    const start = cursor.offsetOf(cursor.position);
    cursor.expect('[', 'to open a frame');
    const kind = cursor.word(FRAME_KIND_END);
    cursor.expect(']', "to close the frame's name");
    if (!cursor.atLineEnd()) throw cursor.unexpected('the end of the line');
    if (kind !== 'Term' && kind !== 'Typedef' && kind !== 'Instance') {
      this.skipFrame(kind, start);
      return undefined;
    }
    const clauses = this.clauses(kind);
    return { kind, id: soleId(clauses, kind, start), clauses };
  }

  private skipFrame(kind: string, start: number): void {
    const { cursor } = this;
    const meant = nearestName(kind, ['Term', 'Typedef', 'Instance']);
    let skipsAxiom = meant !== undefined;
    while (cursor.nextLine() && !cursor.at('[')) {
      const [tag] = cursor.skipLine().split(/[\s:]/, 1);
      skipsAxiom ||= logicalTagLike(tag) !== undefined;
    }
    const advice = meant ? `; [${meant}] was probably meant` : '';
    const message = `frames of the unknown kind ${quoted(kind)} are left out${advice}`;
    this.warn(message, start, { skipsAxiom });
  }

  /** Undefined, and skipped, for a logical line that has no colon. */
  private clause(kind: FrameKind): Clause | undefined {
    const { cursor } = this;
    const { position } = cursor;
    const start = cursor.offsetOf(position);
    const written = cursor.word(TAG_END);
    if (written === '' || !cursor.take(':')) {
      cursor.position = position;
      const meant = tagWithoutColon(written, kind);
      if (!meant) throw cursor.unexpected("a line of the form 'tag: value'");
      const message = `this line is left out; '${meant}:', with its colon, was probably meant`;
      this.warn(message, start, { skipsAxiom: true });
      cursor.skipLine();
      return undefined;
    }
    const known = TAGS[kind].get(written);
    const tag = known?.name ?? written;
    const shape = known?.shape ?? 'text';
    this.qualifiers = undefined;
    const values = this.values(shape, tag);
    if (cursor.atQualifiers()) this.qualifierList();
    const end = cursor.offsetOf(cursor.taken);
    if (!cursor.atLineEnd()) this.strayText(tag, shape);
    return { tag, shape, values, qualifiers: this.qualifiers ?? NO_QUALIFIERS, start, end };
  }

  private strayText(tag: string, shape: ValueShape): void {
    const error = this.cursor.unexpected(`the end of this ${quoted(tag)} line`);
    if (STRICT_SHAPES.has(shape)) throw error;
    const skipsAxiom = holdsLogicalTag(this.cursor.skipLine());
    this.warn(`${error.message}, which is left out`, error.offset, { skipsAxiom });
  }

  private values(shape: ValueShape, tag: string): string[] {
    const { cursor } = this;
    switch (shape) {
      case 'text':
        return [cursor.value(TEXT_END)];
      case 'id':
        return [this.id()];
      case 'two ids':
        return [this.id(), this.id()];
      case 'one or two ids': {
        const first = this.id();
        return cursor.atValueEnd() ? [first] : [first, this.id()];
      }
      case 'boolean':
        return [this.boolean()];
      case 'definition':
        return this.withXrefs([this.quotedText(tag)]);
      case 'synonym':
        return this.withXrefs(this.synonym(tag));
      case 'xref': {
        const xref = cursor.value(XREF_END);
        if (cursor.at('"')) this.qualify('name', cursor.quotation());
        return [xref];
      }
      case 'property value':
        return this.propertyValue();
      case 'described id':
        return [this.id(), this.optionalQuotation(), cursor.value(ID_END)];
      case 'idspace':
        return [this.id(), this.id(), this.optionalQuotation()];
      case 'owl':
        return [this.embeddedOwl()];
    }
  }

  private id(): string {
    const id = this.cursor.value(ID_END);
    if (id === '') throw this.cursor.unexpected('an id');
    return id;
  }

  private boolean(): string {
    const { cursor } = this;
    const start = cursor.valueStart();
    const value = cursor.value(ID_END).toLowerCase();
    if (value === 'true' || value === 'false') return value;
    cursor.position = start;
    throw cursor.unexpected("'true' or 'false'");
  }

  private quotedText(tag: string): string {
    const { cursor } = this;
    if (cursor.at('"') || cursor.atLineEnd()) return cursor.quotation();
    this.warn(
      `the text of ${quoted(tag)} should be in double quotes`,
      cursor.offsetOf(cursor.position),
    );
    return cursor.value(TEXT_END);
  }

  private optionalQuotation(): string {
    return this.cursor.at('"') ? this.cursor.quotation() : '';
  }

  /** The text and the scope. Older tags such as `exact_synonym` name the scope themselves. */
  private synonym(tag: string): string[] {
    const { cursor } = this;
    const text = this.quotedText(tag);
    const word = cursor.word(SYNONYM_WORD_END);
    const isScope = SYNONYM_SCOPES.includes(word);
    const type = isScope ? cursor.value(SYNONYM_WORD_END) : word;
    if (type !== '') this.qualify('has_synonym_type', type);
    if (isScope) return [text, word];
    return [text, tag === 'synonym' ? 'RELATED' : tag.slice(0, tag.indexOf('_')).toUpperCase()];
  }

  /** The property, then either an id, or a text and its datatype. */
  private propertyValue(): string[] {
    const { cursor } = this;
    const property = this.optionalQuotation() || this.id();
    const isText = cursor.at('"');
    const value = isText ? cursor.quotation() : this.id();
    const datatype = cursor.value(ID_END) || (isText ? 'xsd:string' : '');
    return datatype ? [property, value, datatype] : [property, value];
  }

  private withXrefs(values: string[]): string[] {
    const { cursor } = this;
    if (!cursor.take('[')) return values;
    do {
      let xref = cursor.value(LISTED_XREF_END);
      // Only a comma and a space separate; a bare comma is common inside URLs and names.
      while (cursor.at(',') && cursor.text[cursor.position + 1] !== ' ' && cursor.take(',')) {
        xref += `,${cursor.value(LISTED_XREF_END)}`;
      }
      const description = this.optionalQuotation();
      if (xref !== '') this.qualify('xref', xref, description);
      if (cursor.atQualifiers()) this.qualifierList();
    } while (cursor.take(','));
    cursor.expect(']', 'to close the list of xrefs');
    return values;
  }

  private qualifierList(): void {
    const { cursor } = this;
    cursor.take('{');
    while (!cursor.take('}')) {
      if (cursor.atLineEnd()) throw cursor.unexpected("'}' to close the qualifiers");
      const name = cursor.word(QUALIFIER_NAME_END);
      cursor.expect('=', "after the qualifier's name");
      this.qualify(name, cursor.at('"') ? cursor.quotation() : cursor.value(QUALIFIER_VALUE_END));
      cursor.take(',');
    }
  }

  private qualify(name: string, value: string, description = ''): void {
    const qualifier = { name, value, description };
    if (this.qualifiers) this.qualifiers.push(qualifier);
    else this.qualifiers = [qualifier];
  }

  /** The text as written, up to the line's last parenthesis: its `!` and `{` may be unescaped. */
  private embeddedOwl(): string {
    const { cursor } = this;
    const start = cursor.position;
    cursor.value(LINE_END);
    const line = cursor.text.slice(start, cursor.position);
    const written = line.slice(0, line.lastIndexOf(')') + 1);
    cursor.position = cursor.taken = start + written.length;
    return written;
  }
}

function soleId(clauses: readonly Clause[], kind: FrameKind, start: number): Clause {
  const [id, second] = clauses.filter(({ tag }) => tag === 'id');
  if (!id)
    throw new ParseError(`expected an 'id' line in this [${kind}] frame but found none`, start);
  if (!second) return id;
  const message = `expected a line such as [${kind}] before this second 'id'`;
  throw new ParseError(message, second.start, second.end);
}

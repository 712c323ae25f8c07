import { isLogical } from '../../owl/model';
import { oboIdOf } from '../obo/identifiers';
import { propertyOfTag } from '../obo/tags';
import type { Statement } from '../../owl/document';
import { RDFS_LABEL } from '../../owl/vocabulary';
import { finish } from '../../runtime/task';
import { statementText } from '../functional/write-functional';
import { linesText, OboFrames } from '../obo/write-frames';
import { TAG_ORDER, type Place } from '../obo/write-tags';
import { bareText } from '../obo/write-values';
import { subjectIriOf } from '../stable-order';
import { subjectIris, type Patcher, type PatchRequest } from './patcher';
import { cut, insertion, type Layout, type Span, type Splice } from './splices';

interface Frame extends Span {
  readonly kind: string;
}

interface Line extends Span {
  readonly tag: string;
}

const ALT_ID = propertyOfTag('alt_id').iri;
const DEFINING = /^(?:intersection_of|union_of)$/;

export const patchObo: Patcher = function* (request) {
  const patch = new OboPatch(request);
  yield;
  return patch.splices();
};

/** A reader declares what it meets, labels the properties of tags, and annotates a frame's id. */
export function isImpliedInObo({ axiom, start }: Statement, text: string): boolean {
  const tag = tagAt(text, start);
  if (axiom.kind !== 'AnnotationAssertion') return axiom.kind === 'Declaration' && tag !== '';
  const isTagLabel = axiom.property.iri === RDFS_LABEL && /oboInOwl#|IAO_/.test(axiom.subject.iri);
  return tag === 'id' || (isTagLabel && tag !== 'name');
}

function tagAt(text: string, offset: number): string {
  const tag = /[ \t]*([\w-]+)[ \t]*:/y;
  tag.lastIndex = offset;
  return tag.exec(text)?.[1] ?? '';
}

class OboPatch {
  private readonly layout: Layout;
  private readonly header: Frame;
  private readonly frames: Frame[];
  private readonly byId = new Map<string, Frame>();
  private readonly changes: Splice[] = [];
  /** The starts of the lines that go. */
  private readonly going = new Set<number>();
  /** The frames whose entity loses its declaration, and those that gain lines. */
  private readonly undeclared = new Set<Frame>();
  private readonly grown = new Set<Frame>();

  constructor(private readonly request: PatchRequest) {
    const { text } = (this.layout = request.layout);
    const heads = Array.from(text.matchAll(/^[ \t]*\[[ \t]*(\w+)[ \t]*\]/gm));
    const endBefore = (at: number) => heads.at(at)?.index ?? text.length;
    this.header = { kind: 'header', start: 0, end: endBefore(0) };
    this.frames = heads.map((head, at) => ({
      kind: head[1],
      start: head.index,
      end: endBefore(at + 1),
    }));
    for (const frame of this.frames.toReversed()) {
      this.byId.set(this.idOf(frame), frame);
    }
  }

  splices(): Splice[] {
    const { removed, added } = this.request;
    for (const statement of removed) this.remove(statement);
    const coming = added.concat(this.bystanders(), this.ofMergedTerms());
    if (coming.length > 0) this.add(coming);
    for (const frame of this.undeclared) this.cutIfEmpty(frame);
    return this.changes;
  }

  /** A header line such as `subsetdef` makes several statements. Those that stay are stated again. */
  private bystanders(): Statement[] {
    const { document, removed } = this.request;
    return document.statements.filter(
      (each) =>
        each.start < this.header.end &&
        this.going.has(each.start) &&
        !removed.has(each) &&
        !isImpliedInObo(each, document.text),
    );
  }

  /** An `alt_id` line declares the merged term and marks it obsolete, so the writer must see all of that. */
  private ofMergedTerms(): Statement[] {
    const { document, removed, added } = this.request;
    const merged = new Set(
      added.flatMap(({ axiom }) =>
        axiom.kind === 'AnnotationAssertion' &&
        axiom.property.iri === ALT_ID &&
        axiom.value.kind === 'Literal'
          ? axiom.value.text
          : [],
      ),
    );
    if (merged.size === 0) return [];
    return document.statements.filter(
      (each) =>
        !removed.has(each) &&
        !isLogical(each.axiom) &&
        merged.has(oboIdOf(subjectIriOf(each.axiom))),
    );
  }

  private add(added: readonly Statement[]): void {
    const { document, prefixes } = this.request;
    const defined = this.definedTerms();
    const needsOwl = (statement: Statement) =>
      prefixes.size === 0 ||
      (statement.axiom.kind === 'EquivalentClasses' &&
        statement.axiom.args.some(({ kind }) => /Intersection|Union/.test(kind)) &&
        subjectIris(statement).some((iri) => defined.has(iri)));
    const writer = new OboFrames({ ...document, statements: document.statements.concat(added) });
    for (const frame of finish(writer.translate(added.filter((each) => !needsOwl(each)))))
      this.merge(frame);
    this.addLines(this.header, linesText('header', writer.header).split('\n').slice(0, -1));
    this.embed(writer.untranslated.concat(added.filter(needsOwl)));
  }

  private remove(statement: Statement): void {
    const { layout } = this;
    const { start, end } = statement;
    if (!layout.startsLine(start)) {
      // It stands inside `owl-axioms`.
      this.changes.push(cut({ start, end: layout.text.startsWith('\\n', end) ? end + 2 : end }));
      return;
    }
    const tag = tagAt(layout.text, start);
    if (isImpliedInObo(statement, layout.text)) {
      const frame = tag === 'id' && this.frames.find((each) => each.end > start);
      if (frame) this.undeclared.add(frame);
      return;
    }
    for (const line of this.linesOf({ start: layout.lineStart(start), end })) {
      if (line.tag !== tag) continue;
      this.going.add(line.start);
      this.changes.push(cut(line));
    }
  }

  private cutIfEmpty(frame: Frame): void {
    const stays = ({ tag, start }: Line) => tag !== '' && tag !== 'id' && !this.going.has(start);
    if (!this.linesOf(frame).some(stays) && !this.grown.has(frame)) this.changes.push(cut(frame));
  }

  /** All the `intersection_of` lines of a term are one axiom, so it has no room for another. */
  private definedTerms(): Set<string> {
    const { document, removed } = this.request;
    const definitions = document.statements.filter(
      (each) =>
        each.axiom.kind === 'EquivalentClasses' &&
        !removed.has(each) &&
        DEFINING.test(tagAt(document.text, each.start)),
    );
    return new Set(definitions.flatMap(subjectIris));
  }

  /** Adds a writer's frame, or its clauses if the file has a frame with that id. */
  private merge(written: string): void {
    const { layout } = this;
    const [head, idLine, ...clauses] = written.trim().split('\n');
    const hasComments = layout.text.includes(' ! ');
    const lines = hasComments ? clauses : clauses.map((clause) => clause.replace(/ ! [^"]*$/, ''));
    const frame = this.byId.get(idLine.slice('id: '.length));
    if (frame) return this.addLines(frame, lines);
    const text = [head, idLine, ...lines].join(layout.newline);
    const offset = this.placeOf(head, idLine.slice('id: '.length));
    this.changes.push(
      offset === undefined || offset === layout.text.length
        ? layout.append(text, layout.followsBlankLine(layout.text.length) ? '' : layout.newline)
        : insertion(offset, text + layout.newline + layout.newline),
    );
  }

  /** In the order of ids, if the frames of its kind are in that order; else after the last of them. */
  private placeOf(head: string, id: string): number | undefined {
    const frames = this.frames.filter(({ kind }) => `[${kind}]` === head);
    const ids = frames.map((frame) => this.idOf(frame));
    const isSorted = ids.every((each, at) => at === 0 || ids[at - 1] <= each);
    const next = isSorted ? frames[ids.findIndex((each) => each > id)] : undefined;
    return next?.start ?? frames.at(-1)?.end;
  }

  /** Each goes where a line with its tag went, or else by the standard order of tags. */
  private addLines(frame: Frame, added: readonly string[]): void {
    const { layout } = this;
    const lines = this.linesOf(frame).filter(({ tag }) => tag !== '');
    const order = ['id', ...(TAG_ORDER[frame.kind as Place] ?? [])];
    for (const text of added) {
      this.grown.add(frame);
      const tag = tagAt(text, 0);
      const alike = lines.filter((line) => line.tag === tag);
      const earlier = order.slice(0, order.indexOf(tag));
      const neighbour =
        alike.find(({ start }) => this.going.has(start)) ??
        alike.at(-1) ??
        lines.findLast((line) => earlier.includes(line.tag));
      const offset = neighbour?.end ?? frame.start;
      const isUnended = offset === layout.text.length && !layout.startsLine(offset);
      this.changes.push(
        insertion(offset, isUnended ? layout.newline + text : text + layout.newline),
      );
    }
  }

  private embed(statements: readonly Statement[]): void {
    if (statements.length === 0) return;
    const { text } = this.layout;
    const axioms = statements.map((each) => bareText(`${statementText(each)}\n`)).join('');
    const line = this.linesOf(this.header).find(({ tag }) => tag === 'owl-axioms');
    const closer = line ? text.lastIndexOf(')', line.end) : -1;
    if (line && closer > line.start) this.changes.push(insertion(closer, axioms));
    else this.addLines(this.header, [`owl-axioms: Ontology(\\n${axioms})`]);
  }

  private idOf({ start, end }: Frame): string {
    return (
      /^[ \t]*id[ \t]*:([^!{\r\n]*)/m.exec(this.layout.text.slice(start, end))?.[1].trim() ?? ''
    );
  }

  /** With their line endings. */
  private linesOf({ start, end }: Span): Line[] {
    const { layout } = this;
    const lines: Line[] = [];
    for (let at = start; at < end; at = lines[lines.length - 1].end) {
      lines.push({ tag: tagAt(layout.text, at), start: at, end: layout.nextLineStart(at) });
    }
    return lines;
  }
}

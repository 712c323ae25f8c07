/** Functional syntax and OWL/XML, in which a document is a sequence of statements. */
import type { Statement } from '../../owl/document';
import { isLogical } from '../../owl/model';
import { finish, type Task } from '../../runtime/task';
import { append } from '../rdf/annotations';
import { fragmentFor, subjectIris, withBreaks, type Patcher, type PatchRequest } from './patcher';
import { insertion, replacement, type Splice } from './splices';
import { XmlStyle } from './xml-style';
import { elementsOf } from './xml-tree';

interface Sequence {
  /** The text of a statement whose first line has the given indentation already. */
  readonly render: (statement: Statement, indent: string) => string;
  /** Adds the statements to a document that has none. */
  readonly fill: () => Splice;
}

interface Place {
  readonly neighbour: Statement;
  readonly side: 'before' | 'after';
}

export const patchFunctional: Patcher = (request) => {
  const { layout, added } = request;
  const { text, newline } = layout;
  const render = (statement: Statement, indent = '') =>
    withBreaks(fragmentFor([statement], request).trim(), newline + indent);
  const fill = () => {
    const closer = /\)(?:\s|#[^\r\n]*(?![^\r\n]))*$/.exec(text)?.index ?? text.length;
    const lines = added.map((statement) => render(statement) + newline).join('');
    return insertion(closer, layout.startsLine(closer) ? lines : newline + lines);
  };
  return patchSequence(request, { render, fill });
};

export const patchOwlXml: Patcher = (request) => {
  const style = new XmlStyle(request.layout);
  const { statements, text } = request.document;
  const oneLiners = statements.filter(({ start, end }) => !/[\r\n]/.test(text.slice(start, end)));
  const isCompact = oneLiners.length > statements.length / 2;
  const render = (statement: Statement, indent: string) => {
    const element = fragmentFor([statement], request);
    return style.adapt(isCompact ? element.replace(/>\n *</g, '><') : element, indent);
  };
  const fill = () => {
    const [root] = finish(elementsOf(text, 0));
    const children = request.added.map((statement) => render(statement, style.step));
    return style.appendTo(root, root.tag.name.written, children);
  };
  return patchSequence(request, { render, fill });
};

function* patchSequence(request: PatchRequest, { render, fill }: Sequence): Task<Splice[]> {
  const { document, layout, added } = request;
  if (document.statements.length === 0) return added.length > 0 ? [fill()] : [];
  const going = new Set(request.removed);
  const places = new Places(request);
  yield;
  const splices = added.map((statement) => {
    const replaced = places.replacedBy(statement, going);
    if (replaced) {
      going.delete(replaced);
      return replacement(replaced, render(statement, layout.indentAt(replaced.start)));
    }
    const { neighbour, side } = places.placeFor(statement);
    const { start, end } = neighbour;
    const indent = layout.indentAt(start);
    const text = render(statement, indent);
    const hasOwnLines = layout.startsLine(start) && layout.endsLine(layout.afterComment(end));
    if (!hasOwnLines) return insertion(end, layout.breakLike(start) + text);
    const line = side === 'before' ? layout.lineStart(start) : layout.nextLineStart(end);
    return insertion(line, indent + text + layout.newline);
  });
  return splices.concat(Array.from(going, (statement) => layout.cutLines(statement)));
}

class Places {
  /** For the subjects of the added statements only. */
  private readonly bySubject = new Map<string, Statement[]>();
  private readonly statements: readonly Statement[];

  constructor({ document, added }: PatchRequest) {
    this.statements = document.statements;
    const subjects = new Set(added.flatMap(subjectIris));
    for (const statement of this.statements) {
      for (const iri of subjects.size > 0 ? subjectIris(statement) : []) {
        if (subjects.has(iri)) append(this.bySubject, iri, statement);
      }
    }
  }

  replacedBy(statement: Statement, going: ReadonlySet<Statement>): Statement | undefined {
    const isAlike = ({ axiom }: Statement) => axiom.kind === statement.axiom.kind;
    const related = this.related(statement);
    // A subject that the document does not know may be another's new name.
    if (related.length === 0) return [...going].find(isAlike);
    const candidates = related.filter((each) => going.has(each));
    return candidates.find(isAlike) ?? candidates.find(({ axiom }) => isLogical(axiom));
  }

  placeFor(statement: Statement): Place {
    const { statements } = this;
    const isAlike = ({ axiom }: Statement) => axiom.kind === statement.axiom.kind;
    const related = this.related(statement).filter(({ axiom }) => axiom.kind !== 'Declaration');
    if (statement.axiom.kind === 'Declaration') {
      const neighbour = statements.findLast(isAlike);
      return neighbour
        ? { neighbour, side: 'after' }
        : { neighbour: statements[0], side: 'before' };
    }
    const neighbour =
      related.findLast(isAlike) ??
      related.at(-1) ??
      statements.findLast(isAlike) ??
      statements[statements.length - 1];
    return { neighbour, side: 'after' };
  }

  /** Those that have its first subject first, or else all that share a subject with it. */
  private related(statement: Statement): Statement[] {
    const subjects = subjectIris(statement);
    const sharing = subjects.flatMap((iri) => this.bySubject.get(iri) ?? []);
    const own = sharing.filter(
      (each) => each.axiom.kind !== 'Declaration' && subjectIris(each)[0] === subjects[0],
    );
    return own.length > 0 ? own : sharing;
  }
}

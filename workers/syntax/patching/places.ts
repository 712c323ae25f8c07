/** Where a new statement belongs in a sequence of them. */
import type { Statement } from '../../owl/document';
import { isLogical } from '../../owl/model';
import { append } from '../rdf/annotations';
import { subjectIris, type PatchRequest } from './patcher';

export interface Place {
  readonly neighbour: Statement;
  readonly side: 'before' | 'after';
}

const isDeclaration = ({ axiom }: Statement) => axiom.kind === 'Declaration';

function isLike(statement: Statement): (other: Statement) => boolean {
  return ({ axiom }) => axiom.kind === statement.axiom.kind;
}

/** Among some of a subject's statements. Annotations stay together, and so do axioms. */
export function placeAmong(own: readonly Statement[], statement: Statement): Place {
  const isAxiom = isLogical(statement.axiom);
  const neighbour =
    own.findLast(isLike(statement)) ?? own.findLast(({ axiom }) => isLogical(axiom) === isAxiom);
  if (neighbour) return { neighbour, side: 'after' };
  return isAxiom
    ? { neighbour: own[own.length - 1], side: 'after' }
    : { neighbour: own[0], side: 'before' };
}

export class Places {
  /** For the subjects of the added statements only. */
  private readonly bySubject = new Map<string, Statement[]>();
  private readonly statements: readonly Statement[];
  /** As opposed to each standing with its entity's axioms. */
  private readonly hasDeclarationsFirst: boolean;

  constructor({ document, added }: PatchRequest) {
    const statements = (this.statements = document.statements);
    this.hasDeclarationsFirst = statements
      .slice(0, statements.findLastIndex(isDeclaration) + 1)
      .every(isDeclaration);
    const subjects = new Set(added.flatMap(subjectIris));
    for (const statement of statements) {
      for (const iri of subjects.size > 0 ? subjectIris(statement) : []) {
        if (subjects.has(iri)) append(this.bySubject, iri, statement);
      }
    }
  }

  /** A statement about the same subject that goes. */
  replacedBy(statement: Statement, going: ReadonlySet<Statement>): Statement | undefined {
    const candidates = this.related(statement).filter((each) => going.has(each));
    return candidates.find(isLike(statement)) ?? candidates.find(({ axiom }) => isLogical(axiom));
  }

  /** A subject that the document does not know may be another's new name. */
  renamedBy(statement: Statement, going: ReadonlySet<Statement>): Statement | undefined {
    return this.related(statement).length === 0 ? [...going].find(isLike(statement)) : undefined;
  }

  placeFor(statement: Statement): Place {
    const { statements, hasDeclarationsFirst } = this;
    const related = this.related(statement);
    const own = related.filter((each) => !isDeclaration(each));
    const last: Place = { neighbour: statements[statements.length - 1], side: 'after' };
    if (statement.axiom.kind === 'Declaration') {
      if (!hasDeclarationsFirst)
        return own.length > 0 ? { neighbour: own[0], side: 'before' } : last;
      const { kind } = statement.axiom.entity;
      const declarations = statements.filter(isDeclaration);
      const alike = declarations.filter(
        ({ axiom }) => 'entity' in axiom && axiom.entity.kind === kind,
      );
      const neighbour = declarations.at(-1);
      if (alike.length > 0) return placeInOrder(alike, statement);
      return neighbour
        ? { neighbour, side: 'after' }
        : { neighbour: statements[0], side: 'before' };
    }
    if (own.length > 0) return placeAmong(own, statement);
    if (!hasDeclarationsFirst)
      return related.length > 0 ? { neighbour: related[0], side: 'after' } : last;
    const alike = statements.filter(isLike(statement));
    return alike.length > 0 ? placeInOrder(alike, statement) : last;
  }

  /** Those that have its first subject first, or else all that share a subject with it. */
  private related(statement: Statement): Statement[] {
    const subjects = subjectIris(statement);
    const sharing = [...new Set(subjects.flatMap((iri) => this.bySubject.get(iri) ?? []))];
    const own = sharing.filter(
      (each) => !isDeclaration(each) && subjectIris(each)[0] === subjects[0],
    );
    return own.length > 0 ? own : sharing;
  }
}

/** By its subject if the others are sorted so, and else after them. */
function placeInOrder(others: readonly Statement[], statement: Statement): Place {
  const [own] = subjectIris(statement);
  const named = others
    .map((each) => ({ each, iri: subjectIris(each)[0] }))
    .filter(({ iri }) => iri !== '');
  const isSorted =
    named.length > 2 && named.every(({ iri }, at) => at === 0 || named[at - 1].iri <= iri);
  const next = isSorted && own !== '' ? named.findIndex(({ iri }) => iri > own) : -1;
  if (next === 0) return { neighbour: named[0].each, side: 'before' };
  return { neighbour: next < 0 ? others[others.length - 1] : named[next - 1].each, side: 'after' };
}

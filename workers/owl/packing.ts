import { isCompound, type Construct, type Name, type Term } from './model';
import { forEachInnermostFirst } from './signature';
import type { Terms } from './terms';

type PackedTerm =
  | { readonly kind: Name['kind']; readonly iri: string }
  | { readonly text: string; readonly datatype: string; readonly language: string }
  /** An operand is the position of an earlier term, or a cardinality n written as -1 - n. */
  | { readonly construct: Construct; readonly operands: readonly number[] };

/** Terms as plain data, for another worker. `ids` gives their ids in the table that they left. */
export interface PackedTerms {
  readonly terms: PackedTerm[];
  readonly ids: number[];
}

export class TermPacker {
  readonly packed: PackedTerms = { terms: [], ids: [] };
  private readonly positions = new Map<Term, number>();

  /** Returns the term's position in the pack. */
  readonly add = (term: Term): number => {
    forEachInnermostFirst(term, this.isPacked, this.append);
    return this.positions.get(term)!;
  };

  private readonly isPacked = (term: Term) => this.positions.has(term);

  private readonly append = (term: Term) => {
    this.positions.set(term, this.packed.terms.push(this.pack(term)) - 1);
    this.packed.ids.push(term.id);
  };

  private pack(term: Term): PackedTerm {
    if (isCompound(term)) {
      const operands = term.args.map((each) =>
        typeof each === 'number' ? -1 - each : this.positions.get(each)!,
      );
      return { construct: term.kind, operands };
    }
    if (term.kind !== 'Literal') return { kind: term.kind, iri: term.iri };
    return { text: term.text, datatype: term.datatype, language: term.language };
  }
}

/** Rebuilds packed terms in another table, by position. */
export function unpackTerms(packed: PackedTerms, terms: Terms): Term[] {
  const unpacked: Term[] = [];
  for (const term of packed.terms) {
    if ('construct' in term) {
      const args = term.operands.map((each) => (each < 0 ? -1 - each : unpacked[each]));
      unpacked.push(terms.derive(() => terms.makeUnchecked(term.construct, args)));
    } else if ('iri' in term) {
      unpacked.push(terms.name(term.kind, term.iri));
    } else {
      unpacked.push(terms.literal(term.text, term.datatype, term.language));
    }
  }
  return unpacked;
}

import type { CorrectionView } from '../../data/weakening';
import type { Operand, Term } from '../../owl/model';
import type { Correction } from '../../repair/corrections/corrections';
import { weighed, type CorrectionKind, type Sign } from '../../repair/corrections/guess';
import { without } from '../../runtime/grouping';
import type { Views } from '../../views/views';

type Name = (term: Term | undefined) => string;

const instead = ({ from, to }: Correction, name: Name) => `${name(to)} instead of ${name(from)}`;

const TITLES: Record<CorrectionKind, (correction: Correction, name: Name) => string> = {
  property: instead,
  class: instead,
  individual: instead,
  datatype: ({ from, to }, name) => `${name(to)}, which is the range of ${name(from)}`,
  indirection: ({ to }, name) => `By way of ${name(to)}`,
  inclusion: () => 'One direction instead of an equivalence',
  members({ from, replacements: [{ axiom, by }] }, name) {
    if (!from) return 'A union whose parts may overlap';
    const dropped = without<Operand>(axiom.args, by[0].args) as Term[];
    return `Without ${dropped.length > MAX_NAMED ? `${dropped.length} members` : listed(dropped.map(name))}`;
  },
  conjunct: ({ from }, name) => `Without ${name(from)}`,
  union: () => '“or” instead of “and”',
  widening: () => 'Widened to what the property is used with',
  quantifier: () => '“some” instead of “only”',
  count: () => 'A looser count',
  reversal: () => 'The other way round',
  characteristic: ({ replacements: [{ axiom }] }) =>
    axiom.kind === 'ReflexiveObjectProperty'
      ? 'Reflexive within its domain'
      : 'The other way round',
};

const SIGNS: Record<Sign, string> = {
  above: 'is more general',
  near: 'is a neighbour',
  inverse: 'is the inverse',
  named: 'has a similar name',
  defined: 'opens the definition',
  typed: 'is named after what it leads to',
  fits: 'suits the stated domain or range',
  precedent: 'is used like this elsewhere',
};

/** A sign that adds less to the score is not worth naming. */
const LEAST_SHARE = 0.5;
const MAX_NAMED = 4;

export function correctionWording(
  correction: Correction,
  views: Views,
): Pick<CorrectionView, 'title' | 'grounds'> {
  const name: Name = (term) => (term ? views.text(term) : '');
  const signs = weighed(correction.signs).flatMap(([sign, share]) =>
    share >= LEAST_SHARE ? SIGNS[sign] : [],
  );
  return {
    title: TITLES[correction.kind](correction, name),
    grounds: signs.length > 0 ? `${name(correction.to)} ${listed(signs)}.` : '',
  };
}

/** The first use of `Intl` loads its data, which no start should wait for. */
function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

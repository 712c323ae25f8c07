/** How unlikely it is that an axiom is the mistake, from a few signs. docs/repair.md has the reasons. */
import { costOf, type Family, type Price } from '../../boolean/hitting-cost';
import type { Axiom, Entity } from '../../owl/model';
import { isReserved } from '../../owl/ontology';
import { signatureOf } from '../../owl/signature';
import { subjectsOf } from '../../owl/ontology-subjects';
import type { Words } from '../../owl/words';
import { entryOf } from '../../runtime/grouping';
import { formOf, patternKey, type Form } from './patterns';
import { describedBy, type Uses } from './uses';

export interface Signs {
  readonly isThirdParty: boolean;
  /** Whether an ontology states it, while mappings are the suspects. */
  readonly isTrusted?: boolean;
  readonly isRecent: boolean;
  /** As stated, if it is below 1. */
  readonly probability: number | undefined;
  /** Axioms with the same one would be one mistake, made several times. */
  readonly pattern: string;
  readonly form: Form;
  /** Whether the name of its subject holds that of the parent, the domain or the range. */
  readonly namesAgree: boolean;
  /** Whether it only passes on the fault of an unsatisfiable class that it mentions. */
  readonly isSymptom: boolean;
  /** How many axioms rest on it, and how many of those describe no unsatisfiable class. */
  readonly uses: number;
  readonly soundUses: number;
}

/** Each adds to the cost of a repair, which is like the logarithm of the odds against it. */
export const WEIGHTS = {
  /** For each separate mistake. */
  mistake: 2,
  /** For each mistake that is not recent. */
  old: 1.5,
  /** For each mistake that lies in the hierarchy. */
  parent: 1,
  /** For each mistake that lies in a disjointness, a domain or a range, which mostly expose others. */
  constraint: 0.5,
  /** For each axiom, and for each whose names agree or that is a symptom. */
  axiom: 0.5,
  alibi: 2,
  /** For each axiom, times the logarithm of one more than their number. */
  uses: 0.25,
  soundUses: 0.5,
};

export type Weights = typeof WEIGHTS;

/** These outweigh all signs: a certain axiom where others have probabilities, and a third party's. */
const CERTAIN = 2 ** 11;
const THIRD_PARTY = 2 ** 19;
/** Costs are multiples of this, so that their sums are exact. */
const GRAIN = 2 ** -24;

/** What the signs are read from. */
export interface Circumstances {
  readonly uses: Uses;
  readonly words: Words;
  readonly unsatisfiable: ReadonlySet<Entity>;
  /** Those of them that do not merely inherit the fault. */
  readonly roots: ReadonlySet<Entity>;
  readonly probabilities: ReadonlyMap<Axiom, number>;
  isThirdParty(axiom: Axiom): boolean;
  isTrusted?(axiom: Axiom): boolean;
  isRecent(axiom: Axiom): boolean;
}

export function signsOf(axiom: Axiom, given: Circumstances): Signs {
  const uses = given.uses.of(axiom);
  const isSound = (use: Axiom) => !subjectsOf(use).some((each) => given.unsatisfiable.has(each));
  const described = new Set(describedBy(axiom));
  const form = formOf(axiom);
  const [subject, said] = axiom.args;
  return {
    isThirdParty: given.isThirdParty(axiom),
    isTrusted: given.isTrusted?.(axiom),
    isRecent: given.isRecent(axiom),
    probability: given.probabilities.get(axiom),
    pattern: patternKey(axiom),
    form,
    namesAgree:
      (form === 'parent' || form === 'bound') &&
      'iri' in subject &&
      said !== undefined &&
      'iri' in said &&
      given.words.share(said, subject) === 1,
    isSymptom:
      ![...described].some((each) => given.roots.has(each)) &&
      [...signatureOf([axiom])].some(
        (name) => given.unsatisfiable.has(name) && !isReserved(name) && !described.has(name),
      ),
    uses: uses.length,
    soundUses: uses.filter(isSound).length,
  };
}

/** Prices the removal of axioms, so that the likeliest repair is the cheapest. */
export class Suspicion<Item = Axiom> {
  private readonly signs = new Map<Item, Signs>();
  private readonly families = new Map<string, Family>();

  constructor(
    private readonly read: (axiom: Item) => Signs,
    private readonly hasProbabilities = false,
    private readonly weights = WEIGHTS,
  ) {}

  signsOf(axiom: Item): Signs {
    return entryOf(this.signs, axiom, () => this.read(axiom));
  }

  /** A stated probability takes the place of all signs. */
  readonly priceOf = (axiom: Item): Price => {
    const { weights } = this;
    const signs = this.signsOf(axiom);
    if (signs.probability !== undefined) return { own: rounded(-Math.log1p(-signs.probability)) };
    const own =
      weights.axiom +
      weights.uses * Math.log1p(signs.uses) +
      weights.soundUses * Math.log1p(signs.soundUses) +
      (signs.namesAgree || signs.isSymptom ? weights.alibi : 0) +
      (signs.isThirdParty || signs.isTrusted ? THIRD_PARTY : this.hasProbabilities ? CERTAIN : 0);
    const shared =
      weights.mistake +
      (signs.isRecent ? 0 : weights.old) +
      (signs.form === 'parent' ? weights.parent : 0) +
      (signs.form === 'bound' || signs.form === 'disjointness' ? weights.constraint : 0);
    const key = `${signs.pattern} ${signs.isRecent}`;
    const family = entryOf(this.families, key, () => ({ shared: rounded(shared) }));
    return { own: rounded(own), family };
  };

  costOf(removed: readonly Item[]): number {
    return costOf(removed.map(this.priceOf));
  }
}

function rounded(cost: number): number {
  return Math.round(cost / GRAIN) * GRAIN;
}

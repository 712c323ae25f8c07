import type { Random } from '../../../workers/testing/random';

export interface Concept {
  readonly name: string;
  readonly label: string;
  readonly depth: number;
  readonly parent: Concept | undefined;
  readonly children: Concept[];
}

const MAX_DEPTH = 14;
/** Above 1, early concepts get more children, as the general ones of a terminology do. */
const SENIORITY = 1.05;

const SYLLABLES = 'ar bra cer den fi gas hep il lo my neu os pul ren sto thy u vas'.split(' ');

/** The concepts below one top-level concept, such as the body structures. */
export class Hierarchy {
  readonly concepts: Concept[] = [];

  constructor(
    private readonly tag: string,
    private readonly random: Random,
  ) {
    this.add(undefined);
  }

  get root(): Concept {
    return this.concepts[0];
  }

  add(parent: Concept | undefined): Concept {
    const concept = {
      name: `:${this.tag}${this.concepts.length}`,
      label: `${this.word()} of ${this.word()} ${this.word()} ${this.concepts.length} (${this.tag})`,
      depth: parent ? parent.depth + 1 : 1,
      parent,
      children: [],
    };
    parent?.children.push(concept);
    this.concepts.push(concept);
    return concept;
  }

  pickParent(): Concept {
    const share = (this.random.below(2 ** 30) / 2 ** 30) ** SENIORITY;
    const concept = this.concepts[Math.floor(share * this.concepts.length)];
    return concept.depth < MAX_DEPTH ? concept : concept.parent!;
  }

  /** A sibling of the parent or of the grandparent: second parents are near relatives. */
  pickSecondParent({ parent }: Concept): Concept | undefined {
    const elder = this.random.chance(50) ? parent : parent?.parent;
    const relative = elder?.parent && this.random.pick(elder.parent.children);
    return relative === elder ? undefined : relative;
  }

  private word(): string {
    return Array.from({ length: 3 }, () => this.random.pick(SYLLABLES)).join('');
  }
}

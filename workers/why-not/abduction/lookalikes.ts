import type { NamedClass, Term } from '../../owl/model';
import type { Taxonomy } from '../../reasoner/taxonomy';
import { addTo } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import type { Words } from './words';

const MAX_INDEXED = 60_000;
const CLASSES_BETWEEN_PAUSES = 1000;
/** A word that more labels have picks out no class. */
const MAX_BEARERS = 300;
const MAX_LOOKALIKES = 6;

/** A class, and how it is reached from above. */
export interface Descendant {
  readonly named: NamedClass;
  readonly steps: number;
  /** The logarithm of the number of choices on the way. */
  readonly choices: number;
}

/** The classes below the goals, by the words of their labels. There may be too many to try all. */
export class Lookalikes {
  private readonly bearers = new Map<string, Descendant[]>();
  private size = 0;

  constructor(
    private readonly taxonomy: Taxonomy<NamedClass>,
    private readonly words: Words,
  ) {}

  *index(top: NamedClass): Task<void> {
    const start = this.taxonomy.nodeOf(top);
    const reached = new Map(start && [[start, { steps: 0, choices: 0 }]]);
    for (const [{ members, children }, { steps, choices }] of reached) {
      const descendant = { named: members[0], steps, choices };
      for (const word of this.words.of(members[0])) addTo(this.bearers, word, descendant);
      if (++this.size % CLASSES_BETWEEN_PAUSES === 0) yield;
      if (this.size >= MAX_INDEXED) return;
      const below = { steps: steps + 1, choices: choices + Math.log(children.length) };
      for (const child of children) if (!reached.has(child)) reached.set(child, below);
    }
  }

  /** Those whose labels share most with the subject's, rare words counting more. */
  of(subject: Term): Descendant[] {
    const { words } = this;
    const sharing = words
      .of(subject)
      .map((word) => this.bearers.get(word) ?? [])
      .filter((bearers) => bearers.length <= MAX_BEARERS);
    return [...new Set(sharing.flat())]
      .map((each) => ({
        each,
        fit: this.likeness(subject, each.named) * words.share(each.named, subject),
      }))
      .sort((first, second) => second.fit - first.fit)
      .slice(0, MAX_LOOKALIKES)
      .map(({ each }) => each);
  }

  /** How surprising it is that two labels share the words that they do. */
  likeness(first: Term, second: Term): number {
    const others = this.words.of(second);
    let sum = 0;
    for (const word of this.words.of(first)) {
      if (others.includes(word))
        sum += Math.log((this.size + 2) / ((this.bearers.get(word)?.length ?? 0) + 1));
    }
    return sum;
  }
}

import type { Ontology } from './ontology';

interface Step {
  /** What the edit did, in the user's words. */
  readonly title: string;
  /** The revision on the far side of the edit. */
  readonly ontology: Ontology;
}

/** A history in order of time. Title `n` is that of the edit from revision `n` to the next. */
export interface Timeline {
  readonly revisions: readonly Ontology[];
  readonly titles: readonly string[];
  readonly current: number;
}

/** The current revision of an ontology, with the ways back and forth. */
export class History {
  private past: Step[] = [];
  private future: Step[] = [];

  constructor(private ontology: Ontology) {}

  static along({ revisions, titles, current }: Timeline): History {
    const history = new History(revisions[current]);
    const steps = titles.map((title, at) => ({
      title,
      ontology: revisions[at < current ? at : at + 1],
    }));
    history.past = steps.slice(0, current);
    history.future = steps.slice(current).reverse();
    return history;
  }

  get timeline(): Timeline {
    const [past, future] = [this.past, this.future.toReversed()];
    const revisionsOf = (steps: Step[]) => steps.map(({ ontology }) => ontology);
    return {
      revisions: [...revisionsOf(past), this.ontology, ...revisionsOf(future)],
      titles: [...past, ...future].map(({ title }) => title),
      current: past.length,
    };
  }

  get current(): Ontology {
    return this.ontology;
  }

  get undoTitle(): string | undefined {
    return this.past.at(-1)?.title;
  }

  get redoTitle(): string | undefined {
    return this.future.at(-1)?.title;
  }

  /** Moves on to an edited revision. An edit that changed nothing is no step. */
  advance(next: Ontology, title: string): void {
    if (next === this.ontology) return;
    this.future = [];
    this.move({ title, ontology: next }, this.past);
  }

  undo(): void {
    this.move(this.past.pop(), this.future);
  }

  redo(): void {
    this.move(this.future.pop(), this.past);
  }

  private move(step: Step | undefined, wayBack: Step[]): void {
    if (!step) return;
    wayBack.push({ title: step.title, ontology: this.ontology.unindexed() });
    this.ontology = step.ontology;
  }
}

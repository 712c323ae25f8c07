import { entryOf } from '../../runtime/grouping';
import { TOP } from '../concepts';
import { NONE } from '../graph';
import type { State } from '../state';
import { PlaceFinder, roomIn, type Places } from './places';

const MAX_ROOM = 10;

const isWithin = (inner: Places, outer: Places) =>
  inner.way === outer.way && inner.nominals.every((each) => outer.nominals.includes(each));

/** Places with room for few elements, and the concepts whose elements must all lie there. */
export class Enclosure {
  /** How many elements it can hold. */
  room = 0;
  private readonly parts: Places[] = [];
  private readonly finder: PlaceFinder;
  private readonly found = new Map<number, Places[]>();
  /** The places of each concept that was found to lie within. */
  private readonly reasons = new Set<Places>();

  private constructor(private readonly state: State) {
    this.finder = new PlaceFinder(state);
  }

  /** One for all elements, or else for the successors of which a root needs several. */
  static of(state: State): Enclosure | undefined {
    if (state.rules.concepts.nominals.size === 0) return undefined;
    const enclosure = new Enclosure(state);
    enclosure.include([TOP]);
    if (enclosure.room === 0) enclosure.includeSuccessors();
    return enclosure.room > 0 ? enclosure : undefined;
  }

  holdsAllOf(concept: number): boolean {
    const within = this.placesOf(concept).find((places) =>
      this.parts.some((part) => isWithin(places, part)),
    );
    if (within) this.reasons.add(within);
    return within !== undefined;
  }

  /** Adds the facts that are the reason for each answer so far, and returns them. */
  why(): number[] {
    return Array.from(this.reasons, ({ why }) => why());
  }

  private includeSuccessors(): void {
    const { finder, state } = this;
    const { graph, rules } = state;
    graph.nodes.forEach(({ isAlive, parent }, node) => {
      if (!isAlive || parent !== NONE) return;
      const label = finder.labelOf(node);
      for (const concept of label.keys()) {
        const { atLeast } = rules.of(concept);
        if (atLeast && atLeast.count > 1 && !rules.roleBox.isData(atLeast.role))
          this.include([...finder.successorLabel(label, concept).keys()]);
      }
    });
  }

  /** Makes room for an element with all the concepts, if little will do. */
  private include(concepts: readonly number[]): void {
    if (concepts.some((concept) => this.holdsAllOf(concept))) return;
    const [smallest] = concepts
      .flatMap((concept) => this.placesOf(concept))
      .sort((one, other) => roomIn(one) - roomIn(other));
    if (!smallest || this.room + roomIn(smallest) > MAX_ROOM) return;
    this.parts.push(smallest);
    this.room += roomIn(smallest);
  }

  private placesOf(concept: number): Places[] {
    const { finder } = this;
    return entryOf(this.found, concept, () => [...finder.placesOf(finder.impliedBy(concept))]);
  }
}

import { Browser } from './browser';
import { Coherence } from './coherence';
import { Descriptions } from './descriptions';
import { Questions } from './questions';
import type { Reasoning } from './reasoning';
import { Views } from './views';

/** One state of the ontology, and all that can be asked of it. An edit leaves it as it is. */
export class Revision {
  readonly number: number;
  readonly views: Views;
  readonly coherence: Coherence;
  readonly browser: Browser;
  readonly descriptions: Descriptions;
  readonly questions: Questions;

  constructor(
    readonly reasoning: Reasoning,
    previous?: Revision,
  ) {
    this.number = previous ? previous.number + 1 : 0;
    this.views = new Views(reasoning, previous?.views);
    this.coherence = new Coherence(this.number, reasoning, this.views);
    this.browser = new Browser(reasoning, this.views);
    this.descriptions = new Descriptions(reasoning, this.views);
    this.questions = new Questions(reasoning, this.views);
  }
}

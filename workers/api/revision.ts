import { Browser } from './browser';
import { Coherence } from './coherence';
import { Descriptions } from './descriptions';
import { Questions } from './questions';
import type { Reasoning } from './reasoning';
import { Views } from './views';

/** One state of the ontology, and all that can be asked of it. An edit leaves it as it is. */
export class Revision {
  readonly views: Views;
  readonly coherence: Coherence;
  readonly browser: Browser;
  readonly descriptions: Descriptions;
  readonly questions: Questions;

  constructor(
    readonly number: number,
    readonly reasoning: Reasoning,
  ) {
    this.views = new Views(reasoning);
    this.coherence = new Coherence(number, reasoning, this.views);
    this.browser = new Browser(reasoning, this.views);
    this.descriptions = new Descriptions(reasoning, this.views);
    this.questions = new Questions(reasoning, this.views);
  }
}

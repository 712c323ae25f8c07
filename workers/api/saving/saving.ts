import type { Ontology } from '../../owl/ontology';
import type { Task } from '../../runtime/task';
import { lossText, SYNTAX_BY_EXTENSION } from '../../syntax/write-document';
import type { WritableSyntax } from '../../syntax/write-document';
import { writeWithEvidence } from './probabilities';

export { SYNTAX_BY_EXTENSION, type WritableSyntax };

export interface Conversion {
  /** What the syntax cannot hold, each with its axiom. */
  readonly losses: readonly string[];
  /** The text in pieces, as the whole may be too long for one string. */
  readonly chunks: Iterable<string>;
}

/** The main document in another syntax. Its imports stay imports. */
export function* mainDocumentAs(ontology: Ontology, syntax: WritableSyntax): Task<Conversion> {
  const [main] = ontology.documents;
  const { losses, chunks } = yield* writeWithEvidence(ontology, ontology.contentOf(main), syntax);
  return { losses: losses.map(lossText), chunks };
}

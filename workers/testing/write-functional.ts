import type { DocumentContent } from '../owl/document';
import { FUNCTIONAL_WRITER } from '../syntax/functional/write-functional';
import { documentContext } from '../syntax/write-context';

export function writeFunctional(content: DocumentContent): string {
  return [...FUNCTIONAL_WRITER.document(content, documentContext(content.prefixes))].join('');
}

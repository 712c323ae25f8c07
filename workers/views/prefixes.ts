import type { OntologyDocument } from '../owl/document';
import { IMPLICIT_PREFIXES } from '../syntax/built-ins';

/**
 * The prefixes of a project, where those of the main file win. The default namespace of another file
 * is named after its last word, so that its names can be told from their namesakes.
 */
export function prefixesOf(documents: readonly OntologyDocument[]): Map<string, string> {
  const prefixes = new Map(documents.toReversed().flatMap((each) => [...each.prefixes]));
  const named = new Set(prefixes.values());
  for (const document of documents) {
    const namespace = document.prefixes.get('');
    if (namespace === undefined || named.has(namespace)) continue;
    // In lower case, it is not taken for the prefix of an id such as GO:0008150.
    const word = /([a-z][\w-]*)(?:\.\w+)?[#/]$/.exec(namespace.toLowerCase())?.[1];
    if (word === undefined || prefixes.has(word) || IMPLICIT_PREFIXES.has(word)) continue;
    prefixes.set(word, namespace);
    named.add(namespace);
  }
  return prefixes;
}

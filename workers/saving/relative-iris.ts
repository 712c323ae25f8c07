import type { DocumentContent, OntologyDocument } from '../owl/document';
import { piecesOf } from '../owl/file-text';
import type { Task } from '../runtime/task';
import { visitAllParts } from '../syntax/statement-parts';
import type { Loss } from '../syntax/documents/write-document';
import { counted } from '../views/wording';

const ROOT = 'file:///';

/** A file without a base has its relative IRIs resolved against its path, which a copy spells out. */
export function* fixedRelativeIris(
  content: DocumentContent,
  sources: readonly OntologyDocument[],
): Task<Loss[]> {
  const local = yield* localIrisIn(content);
  if (local.length === 0) return [];
  const stems = [...new Set(sources.flatMap(statedStems))];
  const fixed = local.filter((iri) => !stems.some((stem) => iri.startsWith(stem)));
  if (fixed.length === 0) return [];
  const message =
    `there is no base for ${counted(fixed.length, 'relative IRI')}, so the file's path is ` +
    `written in its place, as in <${fixed[0]}>; a base in the source would give lasting names`;
  return [{ message, statement: undefined, keepsMeaning: false, isGeneral: true }];
}

function* localIrisIn(content: DocumentContent): Task<string[]> {
  const iris = new Set<string>();
  const note = (iri?: string) => iri?.startsWith(ROOT) && iris.add(iri);
  yield* visitAllParts(content, (part) => 'iri' in part && note(part.iri));
  for (const iri of [content.ontologyIri, content.versionIri, ...content.imports]) note(iri);
  return [...iris];
}

/** How the `file:` IRIs start that a text spells out, or that have one of those as their base. */
function statedStems({ text }: OntologyDocument): string[] {
  return piecesOf(text)
    .flatMap((piece) => piece.text.match(/file:\/\/\/[^\s"'<>#]*/g) ?? [])
    .map((iri) => {
      const folder = iri.slice(0, iri.lastIndexOf('/') + 1);
      return folder === ROOT ? iri : folder;
    });
}

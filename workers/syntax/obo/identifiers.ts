import { piecesOf, type FileText } from '../../owl/file-text';
import { STANDARD_PREFIXES } from '../../owl/vocabulary';
import { FrameParser, type Clause } from './frames';
import { OBO } from './tags';

/** What the Typedef frames say about a relation that changes how its uses are read. */
export interface Typedef {
  readonly xrefs: string[];
  isMetadata: boolean;
  isClassLevel: boolean;
}

/** Typedefs usually follow the terms that use them, so they are looked up first. */
export function findTypedefs(text: FileText): Map<string, Typedef> {
  const typedefs = new Map<string, Typedef>();
  const parser = new FrameParser(text, () => {});
  for (const start of typedefStarts(text)) {
    parser.cursor.moveTo(start);
    const frame = parser.frame();
    if (!frame) continue;
    const [id] = frame.id.values;
    const typedef = typedefs.get(id) ?? { xrefs: [], isMetadata: false, isClassLevel: false };
    for (const clause of frame.clauses) note(clause, typedef);
    typedefs.set(id, typedef);
  }
  return typedefs;
}

function* typedefStarts(whole: FileText): Generator<number> {
  for (const { text, origin, ownLength } of piecesOf(whole)) {
    for (const { index } of text.matchAll(/Typedef[ \t]*\]/g)) {
      const start = frameStart(text, index);
      if (start >= 0 && start < ownLength) yield origin + start;
    }
  }
}

/** The offset of the bracket before a frame's name, if that bracket starts its line; else -1. */
function frameStart(text: string, nameStart: number): number {
  const bracket = lastNonBlank(text, nameStart);
  const before = text[lastNonBlank(text, bracket)] ?? '\n';
  return text[bracket] === '[' && (before === '\n' || before === '\r') ? bracket : -1;
}

function lastNonBlank(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && ' \t\u00A0'.includes(text[at])) at--;
  return at;
}

function note({ tag, values: [value] }: Clause, typedef: Typedef): void {
  if (tag === 'xref' && value !== '') typedef.xrefs.push(value);
  else if (tag === 'is_metadata_tag') typedef.isMetadata = value === 'true';
  else if (tag === 'is_class_level') typedef.isClassLevel = value === 'true';
}

export function isUrl(id: string): boolean {
  return /^(?:https?|ftp|urn):/.test(id);
}

/** Letters outside ASCII are legal in an IRI, and stay. */
function encodeLocalId(local: string): string {
  return local.replace(
    /[^\w.*\u00A1-\uFFFF-]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** An unprefixed Typedef id is shorthand for one of its xrefs, by preference from RO or BFO. */
function expandShorthand(id: string, xrefs: readonly string[]): string | undefined {
  if (id.includes(':')) return undefined;
  const others = xrefs.filter((xref) => xref !== id);
  return others.findLast((xref) => /^(?:RO|BFO)/.test(xref)) ?? others.at(0);
}

/** Turns ids into IRIs, by section 5.9 of the OBO 1.4 specification. */
export class Identifiers {
  private readonly metadataRelations = new Set<string>();
  private readonly shorthands = new Map<string, string>();
  private readonly relationIris = new Map<string, string>();

  constructor(
    private readonly ontology: string,
    private readonly idspaces: ReadonlyMap<string, string>,
    readonly typedefs: ReadonlyMap<string, Typedef>,
  ) {
    for (const [id, { xrefs }] of typedefs) {
      const expansion = expandShorthand(id, xrefs);
      if (expansion) this.shorthands.set(id, expansion);
    }
    for (const [id, { isMetadata }] of typedefs) {
      if (isMetadata) this.metadataRelations.add(this.relationIri(id));
    }
  }

  isShorthand(id: string): boolean {
    return this.shorthands.has(id);
  }

  iri(written: string): string {
    const id = this.shorthands.get(written) ?? written;
    if (isUrl(id)) return id;
    const colon = id.indexOf(':');
    const local = id.slice(colon + 1);
    if (colon < 0) {
      return `${isUrl(this.ontology) ? '' : OBO}${this.ontology}#${encodeLocalId(local)}`;
    }
    const prefix = id.slice(0, colon);
    const namespace = this.idspaces.get(prefix) ?? STANDARD_PREFIXES.get(prefix);
    if (namespace !== undefined) return namespace + local;
    return `${OBO}${prefix}${local.includes('_') ? '#_' : '_'}${encodeLocalId(local)}`;
  }

  /** A relation with an xref to the Relation Ontology is that relation, whatever its own id. */
  relationIri(id: string): string {
    let iri = this.relationIris.get(id);
    if (iri === undefined) {
      iri = this.iri(this.typedefs.get(id)?.xrefs.find((xref) => xref.startsWith('RO:')) ?? id);
      this.relationIris.set(id, iri);
    }
    return iri;
  }

  isMetadata(relation: string): boolean {
    return this.metadataRelations.has(this.relationIri(relation));
  }
}

/** The id of an IRI in a file that declares no idspace for it. */
export function oboIdOf(iri: string): string {
  const [, space, local] =
    /^http:\/\/purl\.obolibrary\.org\/obo\/([^_/#]+)_([^/#]+)$/.exec(iri) ?? [];
  return space === undefined ? iri : `${space}:${local}`;
}

import type { Entity } from '../owl/model';
import type { Ontology } from '../owl/ontology';
import { OWL, shortName } from '../owl/vocabulary';
import { addTo } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import type { Task } from '../runtime/task';
import { ENTITY_KINDS } from '../syntax/grammar';
import type { Names } from '../syntax/names';
import { LABEL_PROPERTIES, SKOS } from '../syntax/names-labels';
import { unhumped, Vocabulary, wordsOf } from './search-words';
import type { Page } from './types';

const OBO_IN_OWL = 'http://www.geneontology.org/formats/oboInOwl#';
const NAMING_PROPERTIES = new Set([
  ...LABEL_PROPERTIES,
  `${SKOS}altLabel`,
  `${SKOS}hiddenLabel`,
  `${SKOS}notation`,
  `${OBO_IN_OWL}hasAlternativeId`,
  ...['', 'Exact', 'Narrow', 'Broad', 'Related'].map((scope) => `${OBO_IN_OWL}has${scope}Synonym`),
  // The "alternative term" of the Information Artifact Ontology.
  'http://purl.obolibrary.org/obo/IAO_0000118',
]);

/** Each typed word has one bit of a mask. Further words are ignored. */
const MAX_TYPED_WORDS = 16;
const ENTITIES_PER_STEP = 512;
const STATEMENTS_PER_STEP = 8192;

/** What counts against a name, beside how its words fit. Among equals, fewer letters win. */
const PENALTY = { otherWords: 3, outOfPlace: 1, synonym: 2, deprecated: 4 } as const;
const MAX_LENGTH = 255;

export interface Match {
  readonly entity: Entity;
  /** The name that matched, if that is not the label. */
  readonly synonym: string | null;
}

interface Ranked {
  readonly cost: number;
  readonly entity: number;
  readonly name: number;
}

/** All names, entity by entity, each as a run of word numbers. */
class NameTable {
  readonly words = new IntList();
  /** For each name: where its words end. */
  readonly ends = new IntList();
  /** For each name: the cost that it starts with. */
  readonly baseCosts = new IntList();
  /** For each name: its text if it is a synonym. */
  readonly synonyms: (string | null)[] = [];
  readonly numbers = new Map<string, number>();

  /** A name in camel case is added twice, so that it is found both whole and by its words. */
  add(text: string, penalty: number, synonym: string | null): void {
    const spaced = unhumped(text);
    for (const spelling of spaced === text ? [text] : [text, spaced]) {
      for (const word of wordsOf(spelling)) this.words.push(this.numberOf(word));
      this.ends.push(this.words.length);
      this.baseCosts.push(penalty * (MAX_LENGTH + 1) + Math.min(text.length, MAX_LENGTH));
      this.synonyms.push(synonym);
    }
  }

  private numberOf(word: string): number {
    let number = this.numbers.get(word);
    if (number === undefined) this.numbers.set(word, (number = this.numbers.size));
    return number;
  }
}

function* annotatedNames(ontology: Ontology) {
  const synonyms = new Map<string, string[]>();
  const deprecated = new Set<string>();
  const deprecation = `${OWL}deprecated`;
  let seen = 0;
  for (const document of ontology.documents) {
    for (const { axiom } of ontology.statementsOf(document)) {
      if (++seen % STATEMENTS_PER_STEP === 0) yield;
      if (axiom.kind !== 'AnnotationAssertion' || axiom.value.kind !== 'Literal') continue;
      const { property, subject, value } = axiom;
      if (NAMING_PROPERTIES.has(property.iri)) addTo(synonyms, subject.iri, value.text);
      else if (property.iri === deprecation && value.text === 'true') deprecated.add(subject.iri);
    }
  }
  return { synonyms, deprecated };
}

/**
 * Finds entities by label, synonym, short name or IRI. Each typed word must fit a word of one name.
 * A search scans the vocabulary once for each typed word, and then all names as numbers.
 */
export class SearchIndex {
  private readonly words: Int32Array;
  private readonly wordEnds: Int32Array;
  private readonly baseCosts: Int32Array;
  private readonly synonyms: readonly (string | null)[];

  private constructor(
    private readonly ontology: Pick<Ontology, 'terms' | 'signature'>,
    private readonly vocabulary: Vocabulary,
    /** For each entity: where its names end. */
    private readonly nameEnds: Int32Array,
    table: NameTable,
  ) {
    this.words = table.words.toArray();
    this.wordEnds = table.ends.toArray();
    this.baseCosts = table.baseCosts.toArray();
    this.synonyms = table.synonyms;
  }

  static *of(ontology: Ontology, names: Names): Task<SearchIndex> {
    const { terms, signature } = ontology;
    const { synonyms, deprecated } = yield* annotatedNames(ontology);
    const table = new NameTable();
    const nameEnds = new Int32Array(signature.length);
    for (const [at, entity] of signature.entries()) {
      const penalty = deprecated.has(entity.iri) ? PENALTY.deprecated : 0;
      const [label, short] = [names.label(entity), shortName(entity.iri)];
      table.add(label, penalty, null);
      if (short !== label) table.add(short, penalty + PENALTY.synonym, null);
      for (const synonym of synonyms.get(entity.iri) ?? []) {
        if (synonym !== label) table.add(synonym, penalty + PENALTY.synonym, synonym);
      }
      nameEnds[at] = table.ends.length;
      if (at % ENTITIES_PER_STEP === 0) yield;
    }
    const vocabulary = yield* Vocabulary.of([...table.numbers.keys()]);
    return new SearchIndex({ terms, signature }, vocabulary, nameEnds, table);
  }

  /** `iri` is what the text spells out, if it may be an IRI. */
  search(text: string, iri: string, count: number): Page<Match> {
    const { terms, signature } = this.ontology;
    const named = ENTITY_KINDS.flatMap((kind) => terms.find(kind, iri) ?? [])
      .filter((entity) => signature.includes(entity))
      .map((entity) => ({ entity, synonym: null }));
    if (named.length > 0) return { total: named.length, items: named.slice(0, count) };

    const typed = wordsOf(unhumped(text)).slice(0, MAX_TYPED_WORDS);
    if (typed.length === 0) return { total: 0, items: [] };
    const fits = typed.map((word) => this.vocabulary.fits(word));
    const { total, items } = this.rank(fits, count);
    const matches = items.map(({ entity, name }) => ({
      entity: signature[entity],
      synonym: this.synonyms[name],
    }));
    return { total, items: matches };
  }

  private rank(fits: readonly Uint8Array[], count: number): Page<Ranked> {
    const { words, wordEnds, nameEnds } = this;
    const masks = masksOf(fits);
    const allTyped = (1 << fits.length) - 1;
    const items: Ranked[] = [];
    let total = 0;
    for (let entity = 0, name = 0, at = 0; entity < nameEnds.length; entity++) {
      let cost = -1;
      let bestName = -1;
      for (; name < nameEnds[entity]; name++) {
        const start = at;
        let found = 0;
        for (const end = wordEnds[name]; at < end; at++) found |= masks[words[at]];
        if (found !== allTyped) continue;
        const own = this.costOf(name, start, fits);
        if (bestName >= 0 && own >= cost) continue;
        cost = own;
        bestName = name;
      }
      if (bestName < 0) continue;
      total++;
      if (items.length < count || (count > 0 && cost < items[count - 1].cost)) {
        insert(items, { cost, entity, name: bestName }, count);
      }
    }
    return { total, items };
  }

  private costOf(name: number, start: number, fits: readonly Uint8Array[]): number {
    const { words } = this;
    const length = this.wordEnds[name] - start;
    let cost = length === fits.length ? 0 : PENALTY.otherWords;
    for (let typed = 0; typed < fits.length; typed++) {
      let least = 0;
      for (let place = 0; place < length; place++) {
        const fit = fits[typed][words[start + place]];
        const own = place === typed ? fit : fit + PENALTY.outOfPlace;
        if (fit !== 0 && (least === 0 || own < least)) least = own;
      }
      cost += least;
    }
    return cost * (MAX_LENGTH + 1) + this.baseCosts[name];
  }
}

/** For each word of the vocabulary: the typed words that it fits, as bits. */
function masksOf(fits: readonly Uint8Array[]): Uint16Array {
  const masks = new Uint16Array(fits[0].length);
  for (const [typed, fit] of fits.entries()) {
    for (let word = 0; word < fit.length; word++) if (fit[word] !== 0) masks[word] |= 1 << typed;
  }
  return masks;
}

function insert(best: Ranked[], ranked: Ranked, limit: number): void {
  best.splice(best.findLastIndex(({ cost }) => cost <= ranked.cost) + 1, 0, ranked);
  if (best.length > limit) best.pop();
}

import { probabilityOf } from '../explain/probability/evidence';
import type { AnnotationValue, Axiom, Entity, Term } from '../owl/model';
import { lineAt, type Ontology } from '../owl/ontology';
import { Ownership } from '../owl/ownership';
import { isRecent, type Provenance } from '../owl/provenance';
import type { Terms } from '../owl/terms';
import { RDFS_LABEL } from '../owl/vocabulary';
import type { Doubt, Verdict } from '../reasoner/answers';
import { dlTokens, type DlToken } from '../syntax/manchester/dl-notation';
import { functionalText } from '../syntax/functional/write-functional';
import { manchesterText, manchesterTokens } from '../syntax/manchester/render';
import { Names, type NameSource } from '../syntax/names/names';
import { deprecatedIris } from './deprecation';
import type { Gap } from './gaps';
import { prefixesOf } from './prefixes';
import type { Reasoning } from './reasoning';
import type { AxiomRecord, AxiomView, EntityView, Reason, TokenView } from '../data/common';
import type { Answer } from '../data/debugging';
import type { Presentation } from '../data/exploring';

/** An answer gives at most so many reasons. The list of limitations has them all. */
const MAX_REASONS = 20;

const PLAINLY: Presentation = { languages: [], labelProperty: RDFS_LABEL, notation: 'manchester' };

/** What every question about a revision starts from. */
export interface RevisionCore {
  readonly reasoning: Reasoning;
  readonly views: Views;
}

/** Turns the terms of one revision into plain data. */
export class Views {
  readonly terms: Terms;
  private currentNames: Names;
  private presentation: Presentation;
  private readonly ontology: Ontology;
  private deprecated: ReadonlySet<string> | undefined;
  private collator: Intl.Collator | undefined;

  /** Names take long to index, so those of an earlier revision are kept where they still fit. */
  constructor(
    private readonly reasoning: Reasoning,
    earlier?: Views,
    readonly provenance: Provenance = earlier?.provenance ?? {
      ownership: new Ownership(reasoning.ontology.documents),
    },
  ) {
    this.ontology = reasoning.ontology;
    this.terms = this.ontology.terms;
    this.presentation = earlier?.presentation ?? PLAINLY;
    const sameFiles = earlier?.ontology.documents === this.ontology.documents ? earlier : undefined;
    this.currentNames = sameFiles?.ontology.sharesVocabularyWith(this.ontology)
      ? sameFiles.names
      : namesOf(this.ontology, this.presentation, sameFiles?.names);
  }

  /** Replaced when other labels are preferred. */
  get names(): Names {
    return this.currentNames;
  }

  /** Returns whether labels may have changed. */
  present(presentation: Presentation): boolean {
    const { languages, labelProperty } = this.presentation;
    const keepsLabels =
      labelProperty === presentation.labelProperty &&
      languages.join() === presentation.languages.join();
    this.presentation = presentation;
    if (!keepsLabels) this.currentNames = namesOf(this.ontology, presentation);
    return !keepsLabels;
  }

  entity(entity: Entity): EntityView {
    const { id, kind, iri } = entity;
    const unsatisfiable = this.reasoning.isUnsatisfiable(entity);
    const view = { id, kind, iri, label: this.names.label(entity), unsatisfiable };
    const qualifier = this.names.qualifier(entity);
    return qualifier === undefined ? view : { ...view, qualifier };
  }

  isDeprecated({ iri }: Entity): boolean {
    return (this.deprecated ??= deprecatedIris(this.ontology)).has(iri);
  }

  tokens(term: Term): TokenView[] {
    const render = this.presentation.notation === 'dl' ? dlTokens : manchesterTokens;
    return render(term, this.names).map((token: DlToken) => {
      const { kind, text, standsFor } = token;
      if (kind === 'keyword' && standsFor) return { kind, text, standsFor };
      if (kind === 'entity') return { kind, text, entity: this.entity(token.entity) };
      return { kind: kind === 'keyword' || kind === 'literal' ? kind : 'plain', text };
    });
  }

  text(term: Term): string {
    return manchesterText(term, this.names);
  }

  record(axiom: Axiom): AxiomRecord {
    const sources = this.ontology.sourcesOf(axiom);
    const annotations = sources.flatMap(({ statement }) => statement.annotations);
    const label = annotations.find(({ property }) => property.iri === RDFS_LABEL)?.value;
    const first = sources.at(0);
    return {
      functional: functionalText(axiom),
      text: this.text(axiom),
      label: label ? textOf(label) : null,
      file: first?.document.file ?? null,
      line: first ? lineAt(first.document, first.statement.start) : null,
    };
  }

  axiom(axiom: Axiom): AxiomView {
    const { ontology, provenance } = this;
    const view: AxiomView = {
      id: axiom.id,
      tokens: this.tokens(axiom),
      ...this.record(axiom),
      ...(provenance.ownership.isThirdParty(axiom, ontology) && { thirdParty: true }),
      ...(isRecent(axiom, ontology, provenance) && { recent: true }),
    };
    const probability = probabilityOf(this.ontology, axiom);
    return probability === undefined ? view : { ...view, probability };
  }

  reason(doubt: Doubt | Gap): Reason {
    const { reason, axiom, entity, causes = [] } = doubt;
    return {
      ...('isGap' in doubt && { isGap: true }),
      reason,
      axiom: axiom ? this.axiom(axiom) : null,
      entity: entity ? this.entity(entity) : null,
      causes: causes.map((cause) => this.axiom(cause)),
    };
  }

  reasons(doubts: readonly Doubt[]): Reason[] {
    return doubts.slice(0, MAX_REASONS).map((doubt) => this.reason(doubt));
  }

  /** The reasoner's verdict on an entailment, as the user is told it. */
  answer(verdict: Verdict): Answer {
    const { holds, doubts } = this.reasoning.withGapsIn(verdict);
    const answer = { entailed: holds, reasons: this.reasons(doubts) };
    return holds === verdict.holds ? answer : { ...answer, failsAsLoaded: true };
  }

  /** Why more may follow than the reasoner has found: its own doubts, and the gaps. */
  reservations(doubts: readonly Doubt[]): Reason[] {
    return this.reasons(this.reasoning.withGaps(doubts));
  }

  sortedByLabel<Each extends Entity>(entities: readonly Each[]): Each[] {
    if (entities.length < 2) return [...entities];
    const collator = (this.collator ??= new Intl.Collator('en', { numeric: true }));
    return entities
      .map((entity) => ({ entity, label: this.names.label(entity) }))
      .sort(
        (first, second) =>
          collator.compare(first.label, second.label) ||
          collator.compare(first.entity.iri, second.entity.iri),
      )
      .map(({ entity }) => entity);
  }
}

function textOf(value: AnnotationValue): string {
  return value.kind === 'Literal' ? value.text : value.iri;
}

/** An edited ontology indexes only how it differs from the one that was read. */
function namesOf(ontology: Ontology, presentation: Presentation, earlier?: Names): Names {
  const preference = { languages: presentation.languages, property: presentation.labelProperty };
  const { terms } = ontology;
  const asRead =
    earlier?.origin?.names ??
    earlier ??
    new Names(terms, sourceOf(ontology.withChanges([])), preference);
  if (ontology.changes.length === 0) return asRead;
  return new Names(terms, sourceOf(ontology), preference, {
    names: asRead,
    except: ontology.changedIris(),
  });
}

function sourceOf(ontology: Ontology): NameSource {
  const { documents } = ontology;
  return {
    entities: { [Symbol.iterator]: () => ontology.signature.values() },
    statements: {
      *[Symbol.iterator]() {
        for (const document of documents) yield* ontology.statementsOf(document);
      },
    },
    prefixes: prefixesOf(documents),
    ontologyIri: ontology.headerOf(documents[0]).ontologyIri,
  };
}

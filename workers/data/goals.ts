import type { FileOwner } from '../owl/ownership';
import type { AxiomId, AxiomView, EntityView, Page, Reason } from './common';
import type { Goal, SearchReport } from './debugging';

export type { FileOwner, Owner, OwnerChoices } from '../owl/ownership';

export interface ProvenanceView {
  /** The main file comes first. */
  readonly files: readonly FileOwner[];
  /** The ontologies that are no suspects, as mappings are loaded. */
  readonly trustedFiles: readonly string[];
  /** The name of the older version, if there is one, and how many axioms are new since. */
  readonly since: string | null;
  readonly recentCount: number;
}

/** All that a repair must achieve. */
export interface Demands extends Goal {
  /** Entailments that must be kept. */
  readonly wanted?: readonly AxiomId[];
  /** The main file or imports, by name, whose axioms are all trusted. */
  readonly trustedFiles?: readonly string[];
}

export type TestKind =
  'unwanted' | 'wanted' | 'trusted' | 'trusted-file' | 'consistent' | 'coherent';

/** One demand, in a form that outlives the session. */
export interface TestCase {
  readonly kind: TestKind;
  /** An axiom as it would be asked; the name of a file; or empty, for the last two kinds. */
  readonly subject: string;
  /** Set if it was made by a yes or a no in guided mode. */
  readonly isAnswer?: true;
}

export interface DemandView extends TestCase {
  /** Null for the kinds that have none, and for one that cannot be read. */
  readonly axiom: AxiomView | null;
}

export interface TestResult extends DemandView {
  /** Null if that is unknown. */
  readonly passes: boolean | null;
  /** Why it is unknown, or may pass for the wrong reason. */
  readonly reasons: readonly Reason[];
}

/** A fault in a file of tests or of expectations. */
export interface EntryError {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface RepairStatus extends SearchReport {
  /** No repair that is still to come removes fewer axioms. */
  readonly leastSize: number;
  /** Which order has been kept so far. Neither, once it has been given up. */
  readonly smallestFirst: boolean;
  readonly likeliestFirst: boolean;
  /** Whether it is proved that no removal of loaded axioms meets the demands. */
  readonly isImpossible: boolean;
}

export interface DiagnosesRequest {
  readonly demands: Demands;
  readonly order: SearchOrder;
  /** Keeps the order by size, however long that takes. */
  readonly isPatient: boolean;
}

/** A host that streams diagnoses keeps the reason for the rank of so many. */
export const MAX_EXPLAINED = 1000;

export interface RepairView {
  /** Its position in the search, from 0. */
  readonly index: number;
  readonly axioms: readonly AxiomView[];
  /** Why it ranks there, in one line. Null in a search by size. */
  readonly why: string | null;
}

export type SearchOrder = 'likelihood' | 'size';
export type RepairOrder = SearchOrder | 'harm';

/** Some of the justifications that have come to light. Each repair takes an axiom out of each. */
export interface ConflictsView {
  readonly total: number;
  readonly conflicts: readonly (readonly AxiomId[])[];
  readonly axioms: readonly { readonly axiom: AxiomView; readonly trusted: boolean }[];
}

/** What the whole ontology says of a repair. */
export interface Recheck {
  /** The demand that it fails. */
  readonly refusal: string | null;
  /** Why it may fail one. */
  readonly reasons: readonly Reason[];
}

/** What "What changed" and the status will say after the repair. The lists hold their first items. */
export interface PreviewView {
  readonly consistent: { readonly before: boolean | null; readonly after: boolean | null };
  readonly fixed: Page<EntityView>;
  /** How many of the fixed classes may be unsatisfiable all the same. */
  readonly unproved: number;
  /** The classes that become unsatisfiable, and all that are so afterwards. */
  readonly broken: Page<EntityView>;
  readonly remaining: Page<EntityView>;
  /** The properties that are unsatisfiable afterwards. */
  readonly remainingProperties: Page<EntityView>;
  readonly gainedSubsumptions: Page<AxiomView>;
  readonly lostSubsumptions: Page<AxiomView>;
  /** What was stated of the fixed classes, and then no longer holds. */
  readonly withdrawn: Page<AxiomView>;
  readonly lostDisjointness: Page<AxiomView>;
  /** Whether further disjointness may be lost that was not tested. */
  readonly isCutShort: boolean;
  /** How many classes lose something, or lie below one that does. */
  readonly affected: number;
  readonly reasons: readonly Reason[];
}

export interface GuideReply {
  readonly axiom: AxiomId;
  readonly answer: 'yes' | 'no' | 'skip';
}

export interface GuideQuestion {
  readonly axiom: AxiomView;
  readonly english: string;
  readonly asserted: boolean;
}

export interface GuideAnswer {
  readonly question: GuideQuestion;
  readonly answer: GuideReply['answer'];
  /** A skipped question has none. */
  readonly test?: TestCase;
}

export interface GuidanceView {
  readonly remaining: number;
  /** False if more may remain. */
  readonly isWhole: boolean;
  readonly question: GuideQuestion | null;
  /** Without a question: the first few of the remaining repairs. */
  readonly repairs: readonly RepairView[];
  /** Why some may be missing. */
  readonly reasons: readonly Reason[];
}

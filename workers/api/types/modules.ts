/** The plain data of modules: the parts of the ontology that can matter to a query. */
import type { AxiomId, AxiomView, Page, Range } from './common';
import type { JobId, JobResult } from './worker';

export const MODULE_KINDS = [
  'bottom',
  'top',
  'star',
  'bidirectional',
  'goal-directed',
  'lean-kernel',
] as const;

export interface ModuleRequest {
  readonly query: AxiomId;
  readonly kind: (typeof MODULE_KINDS)[number];
}

export interface ModuleSummary {
  /** The number of its logical axioms; null if the kind does not apply. */
  readonly size: number | null;
  /** The calculus of a lean kernel, or the kind that stands in for one. */
  readonly basis: 'EL+' | 'ALC' | 'goal-directed' | 'star' | null;
  /** Why the kind does not apply, or why another stands in. It can follow "because". */
  readonly reason: string | null;
}

export interface ModuleFile {
  readonly name: string;
  readonly chunks: readonly string[];
  /** What the syntax cannot hold. */
  readonly losses: readonly string[];
}

export interface ModulesWorker {
  extractModule(job: JobId, request: ModuleRequest): Promise<JobResult<ModuleSummary>>;
  /** Empty unless the module has been extracted, for the latest query of this revision. */
  moduleAxioms(request: ModuleRequest, range: Range): Page<AxiomView>;
  /** The module as an ontology, in the syntax that a file extension names. */
  moduleFile(job: JobId, request: ModuleRequest, format: string): Promise<JobResult<ModuleFile>>;
}

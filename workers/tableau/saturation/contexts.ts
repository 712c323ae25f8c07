import type { Restriction } from '../concepts';

/** An element described by the concepts that it must have, its core. */
export class Context {
  phase: 'queued' | 'idle' | 'final' = 'queued';
  /** Its successors, as of its last visit. */
  successors: Successor[] = [];
  /** The roles r for which it has ≤1 r.⊤. */
  functionalRoles: readonly number[] = [];
  /** Until it is final: the links that lead here. */
  linksInto: Link[] = [];
  /** Its at-most restrictions, once its label is complete and they have been asked for. */
  atMosts: readonly Restriction[] | undefined = undefined;
  isUnsatisfiable = false;
  /** Once final: whether it and the contexts below it already form a model. */
  isModel = false;

  constructor(
    /** The number of its core, and the key of its label. */
    readonly id: number,
  ) {}
}

/** An edge with some roles to a context, and what it means for whoever has that edge. */
export class Link {
  /** The concepts that the target forces on its predecessor. */
  readonly upward: number[] = [];
  /** Roles that the edge must have too, as the predecessor is one of the target's successors. */
  readonly extraRoles: number[] = [];
  /** Once asked: whether the edge and all below it are right for any predecessor with `upward`. */
  standsAlone: boolean | undefined = undefined;
  /** How much of the target's label has been looked at. */
  seenCount = 0;
  /** Until the target is final: the contexts that have used this link. */
  holders: Context[] = [];

  constructor(
    readonly roles: readonly number[],
    readonly target: Context,
  ) {}
}

/** What one or more at-least restrictions demand of the same successor. */
export interface Successor {
  roles: readonly number[];
  fillers: readonly number[];
  count: number;
  link: Link | undefined;
}

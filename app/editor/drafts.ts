import type { EntityId, EntityView } from '../../workers/api/types';
import { createSlice } from '../client/session';

/** Text that was typed and not applied. It is kept until the user applies or reverts it. */
export interface Draft {
  readonly entity: EntityView;
  readonly text: string;
  /** The entity's frame when the typing began. */
  readonly base: string;
}

export const useDrafts = createSlice<{ drafts: ReadonlyMap<EntityId, Draft> }>({
  drafts: new Map(),
});

export function dropDraft(entity: EntityId): void {
  const drafts = new Map(useDrafts.getState().drafts);
  drafts.delete(entity);
  useDrafts.setState({ drafts });
}

export function writeDraft(entity: EntityView, text: string, frame: string): void {
  if (text === frame) return dropDraft(entity.id);
  const { drafts } = useDrafts.getState();
  const base = drafts.get(entity.id)?.base ?? frame;
  useDrafts.setState({ drafts: new Map(drafts).set(entity.id, { entity, text, base }) });
}

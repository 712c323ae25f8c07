import type { EntityView } from '../../workers/api/types/common';

/** For where a name cannot be hovered over, and so must tell itself from its namesakes. */
export function distinctLabel({ label, qualifier }: EntityView): string {
  return qualifier ? `${label} (${qualifier})` : label;
}

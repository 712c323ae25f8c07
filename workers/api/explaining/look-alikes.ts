import type { Cause } from '../../explain/causes';
import type { Axiom, Entity } from '../../owl/model';
import { signatureOf } from '../../owl/signature';
import type { Views } from '../../views/views';

/** What tells a cause from others that are listed under the same name; null if there are none. */
export function distinctionOf(
  cause: Cause,
  causes: readonly Cause[],
  views: Views,
  leadOf: (cause: Cause) => Entity | undefined,
): string | null {
  const headingOf = (each: Cause) => {
    const lead = leadOf(each);
    return lead && views.names.label(lead);
  };
  const heading = headingOf(cause);
  const others = causes.filter((each) => each !== cause && headingOf(each) === heading);
  if (others.length === 0) return null;
  const axiomsOf = ({ conflicts }: Cause) => conflicts.flatMap(({ axioms }) => axioms);
  const labelsIn = (axioms: readonly Axiom[]) =>
    Array.from(signatureOf(axioms), (each) => views.names.label(each));
  const culpritOf = ({ effect }: Cause) => effect?.axioms.slice(0, 1) ?? [];
  const ownIn = (partOf: (each: Cause) => readonly Axiom[]) => {
    const shared = new Set(labelsIn(others.flatMap(partOf)));
    return labelsIn(partOf(cause)).find((label) => !shared.has(label));
  };
  const own = ownIn((each) => [...culpritOf(each), ...axiomsOf(each)]) ?? ownIn(culpritOf);
  return own === undefined ? `no. ${causes.indexOf(cause) + 1}` : `via ${own}`;
}

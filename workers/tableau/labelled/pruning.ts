import { addTo } from '../../runtime/grouping';
import { BOTTOM, TOP } from '../concepts';
import { inverse } from '../role-box';
import type { NormalForm } from './normal-form';

/**
 * Drops the rules that can take no part in a clash. A literal from which no rule leads to one may
 * as well hold everywhere, and that satisfies each rule that has it as a head.
 */
export function pruned(form: NormalForm): NormalForm {
  const roles = new Set(
    [...form.existentials, ...form.edges].flatMap(({ role }) => [role, inverse(role)]),
  );
  const universals = form.universals.filter(({ role }) => roles.has(role));
  const harmful = harmfulLiterals({ ...form, universals });
  return {
    ...form,
    clauses: form.clauses.filter(({ heads }) => heads.every((head) => harmful.has(head))),
    universals: universals.filter(({ filler }) => harmful.has(filler)),
    existentials: form.existentials.map((existential) =>
      harmful.has(existential.filler) ? existential : { ...existential, filler: TOP },
    ),
  };
}

function harmfulLiterals({ clauses, existentials, universals }: NormalForm): Set<number> {
  const rulesByHead = new Map<number, { body: readonly number[]; harmlessHeads: number }[]>();
  for (const { body, heads } of clauses) {
    const rule = { body, harmlessHeads: heads.length };
    for (const head of heads) addTo(rulesByHead, head, rule);
  }
  for (const { trigger, filler } of universals) {
    addTo(rulesByHead, filler, { body: [trigger], harmlessHeads: 1 });
  }
  const harmful = new Set([BOTTOM, ...existentials.map(({ trigger }) => trigger)]);
  for (const literal of harmful) {
    for (const rule of rulesByHead.get(literal) ?? []) {
      if (--rule.harmlessHeads === 0) for (const premise of rule.body) harmful.add(premise);
    }
  }
  return harmful;
}

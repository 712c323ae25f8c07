import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { OWL } from '../../workers/owl/vocabulary';

const THING = `${OWL}Thing`;

/** The fields of `talon classify --json` that state the answer. */
export interface Classification {
  readonly consistent: boolean | null;
  readonly unsatisfiable: readonly string[];
  readonly parents: Readonly<Record<string, readonly string[]>>;
}

/** A classification in the form of the answer key. */
export type Digest = ReturnType<typeof digestOf>;

export function digestOf({ consistent, unsatisfiable, parents }: Classification) {
  const subsumptions: string[] = [];
  for (const sub of Object.keys(parents)) {
    if (sub === THING) continue;
    const ancestors = new Set([sub, THING]);
    for (const ancestor of ancestors) {
      for (const parent of parents[ancestor] ?? []) ancestors.add(parent);
      if (ancestor !== sub && ancestor !== THING) subsumptions.push(`${sub}\t${ancestor}`);
    }
  }
  return {
    consistent,
    unsatisfiable: unsatisfiable.length,
    unsatisfiableDigest: hashOf(unsatisfiable),
    subsumptions: subsumptions.length,
    subsumptionsDigest: hashOf(subsumptions),
  };
}

function hashOf(lines: readonly string[]): string {
  const hash = createHash('sha256');
  for (const line of lines.toSorted()) hash.update(`${line}\n`);
  return hash.digest('hex').slice(0, 16);
}

export function expectAnswer(what: string, answer: unknown, known: unknown): void {
  if (isDeepStrictEqual(answer, known)) return;
  throw new Error(
    `wrong answer for ${what}: ${JSON.stringify(answer)}, not ${JSON.stringify(known)}`,
  );
}

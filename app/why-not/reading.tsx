import type { AxiomView, TokenView } from '../../workers/api/types';
import { claimsInconsistency, sidesOf, spells } from '../explain/claims';
import { Manchester, useCurrentTokens } from '../widgets/axiom';

type Tokens = readonly TokenView[];

/** How an axiom that is written around each keyword fails at the witness. */
const FAILURES = [
  { keyword: 'SubClassOf', before: 'the witness belongs to', between: 'but not to' },
  { keyword: 'Type', before: 'the witness', between: 'does not belong to' },
  { keyword: 'DisjointWith', before: 'the witness belongs to both', between: 'and' },
];

/** What a counter-model shows about the question, in plain words. */
export function Reading({ axiom }: { axiom: AxiomView }) {
  const tokens = useCurrentTokens(axiom) ?? axiom.tokens;
  return (
    <p className="reading">
      Your axioms allow the world below. In it, <Failure tokens={tokens} />.
    </p>
  );
}

function trimmed(tokens: Tokens): Tokens {
  const isWord = ({ text }: TokenView) => text.trim() !== '';
  return tokens.slice(tokens.findIndex(isWord), tokens.findLastIndex(isWord) + 1);
}

function Failure({ tokens }: { tokens: Tokens }) {
  if (claimsInconsistency(tokens)) return 'all of them hold together';
  for (const { keyword, before, between } of FAILURES) {
    const [left, right] = sidesOf(tokens, keyword)?.map(trimmed) ?? [];
    if (!left || !right) continue;
    const aboutProperties = [left, right].every((side) =>
      side.every((token) => token.kind !== 'entity' || token.entity.kind.endsWith('Property')),
    );
    if (aboutProperties) break;
    const subject = <Manchester tokens={left} />;
    if (keyword === 'SubClassOf' && spells(right, 'Nothing')) {
      return <>{subject} has an instance: the witness</>;
    }
    return (
      <>
        {before} {subject} {between} <Manchester tokens={right} />
      </>
    );
  }
  return 'the statement fails at the witness';
}

import type { AxiomView, TokenView } from '../../workers/api/types';
import { useSession } from '../client/session';
import { EntityLink } from './entity';
import { place } from './wording';

/** The one renderer of axioms and their parts. */
export function Manchester({ tokens }: { tokens: readonly TokenView[] }) {
  return (
    <span className="manchester">
      {tokens.map((token, index) => {
        if (token.kind === 'plain') return token.text;
        return token.kind === 'entity' ? (
          <EntityLink key={index} entity={token.entity} text={token.text} />
        ) : (
          <span key={index} className={token.kind}>
            {token.text}
          </span>
        );
      })}
    </span>
  );
}

/** Where an axiom is stated. The main file goes without saying. */
export function AxiomSource({ axiom: { file, line } }: { axiom: AxiomView }) {
  const mainFile = useSession((session) => session.summary.file);
  if (file === null) return null;
  const inMainFile = line === null ? 'edited' : `line ${line}`;
  return (
    <span className="source" title={place(file, line)}>
      {file === mainFile ? inMainFile : place(file.slice(file.lastIndexOf('/') + 1), line)}
    </span>
  );
}

export function AxiomLine({ axiom }: { axiom: AxiomView }) {
  return (
    <div className="axiom-line">
      <Manchester tokens={axiom.tokens} />
      <AxiomSource axiom={axiom} />
    </div>
  );
}

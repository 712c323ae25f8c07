import { Fragment, useCallback, useState, type MouseEvent, type ReactNode } from 'react';
import type { AxiomView, TokenView } from '../../workers/api/types';
import { api, useSession } from '../client/session';
import { useQuery } from '../client/use-query';
import { EntityLink } from './entity';
import { SourceLink } from './source-link';

/** An axiom can list thousands of names; it is shown so many tokens at a time. */
const TOKEN_BUDGET = 300;

function tokenElement(token: TokenView, key: number) {
  // A browser would break the line after a variable's question mark.
  const isVariable = token.kind === 'plain' && token.text.startsWith('?');
  if (token.kind === 'plain' && !isVariable) return token.text;
  return token.kind === 'entity' ? (
    <EntityLink key={key} entity={token.entity} text={token.text} />
  ) : (
    <span key={key} className={isVariable ? 'variable' : token.kind}>
      {token.text}
    </span>
  );
}

/** The stretches that are all struck through, or all not. */
function runsOf(tokens: readonly TokenView[]): TokenView[][] {
  const runs: TokenView[][] = [];
  for (const token of tokens) {
    const run = runs.at(-1);
    if (run && run[0].struck === token.struck) run.push(token);
    else runs.push([token]);
  }
  return runs;
}

/** The one renderer of axioms and their parts. */
export function Manchester({ tokens }: { tokens: readonly TokenView[] }) {
  const [shown, setShown] = useState(TOKEN_BUDGET);
  const showMore = (event: MouseEvent) => {
    event.stopPropagation();
    setShown(shown + TOKEN_BUDGET);
  };
  return (
    <span className="manchester">
      {runsOf(tokens.slice(0, shown)).map((run, index) =>
        run[0].struck ? (
          <del key={index} title="This part plays no role here">
            {run.map(({ text }) => text).join('')}
          </del>
        ) : (
          <Fragment key={index}>{run.map(tokenElement)}</Fragment>
        ),
      )}
      {tokens.length > shown && (
        <button className="link" onClick={showMore}>
          … show more
        </button>
      )}
    </span>
  );
}

interface SourcedProps {
  /** Without it, there is only the text. */
  axiom: AxiomView | undefined;
  tags?: ReactNode;
  indent?: number;
  children: ReactNode;
}

/** An axiom's text, with its tags and its source beside it, or below where they would crowd it. */
export function Sourced({ axiom, tags, indent, children }: SourcedProps) {
  return (
    <div className="sourced">
      <div style={{ paddingLeft: indent }}>{children}</div>
      {axiom && (
        <span className="sourced-notes">
          {tags}
          <AxiomSource axiom={axiom} />
        </span>
      )}
    </div>
  );
}

/** Where an axiom is stated, whether that is a third party's file, and whether it is new. */
function AxiomSource({ axiom }: { axiom: AxiomView }) {
  return (
    <>
      {axiom.recent && (
        <span className="tag tone-warning" title="The older version does not have this axiom">
          new
        </span>
      )}
      {axiom.thirdParty && (
        <span className="tag" title="Others maintain this file. If it is wrong, report it upstream">
          third-party
        </span>
      )}
      <Place axiom={axiom} />
    </>
  );
}

/** The main file goes without saying. */
function Place({ axiom: { file, line } }: { axiom: AxiomView }) {
  const mainFile = useSession((session) => session.summary.file);
  if (file === null) return null;
  if (line !== null) return <SourceLink file={file} line={line} />;
  return (
    <span className="source" title={file}>
      {file === mainFile ? 'edited' : file.slice(file.lastIndexOf('/') + 1)}
    </span>
  );
}

export function AxiomLine({ axiom, tags }: { axiom: AxiomView; tags?: ReactNode }) {
  return (
    <div className="axiom-line">
      <Sourced axiom={axiom} tags={tags}>
        <Manchester tokens={axiom.tokens} />
      </Sourced>
    </div>
  );
}

/** For an axiom that is held across edits, which change which of its names are unsatisfiable. */
export function useCurrentTokens(axiom: AxiomView | null): readonly TokenView[] | undefined {
  const current = useQuery(useCallback(async () => axiom && api().axiom(axiom.id), [axiom]));
  return (current?.id === axiom?.id ? current : axiom)?.tokens;
}

import type { Page, SearchMatch } from '../../workers/api/types';
import { runJob } from '../client/job';
import { useJob } from '../client/use-job';
import { selectEntity } from '../state/selection';
import type { Choice } from './combobox';
import { EntityLabel, KIND_NAMES } from './entity';

/**
 * The best matches, which may lag behind the text. An inactive search costs nothing; an active one
 * has the index built before anything is typed.
 */
export function useMatches(
  text: string,
  count: number,
  active = true,
): Page<SearchMatch> | undefined {
  const { latest } = useJob('search', active ? { text, count } : null, { isLive: true });
  return (text && latest) || undefined;
}

/** Among the best matches of just this text. */
export async function matchAt(text: string, count: number, position: number) {
  const match = text ? (await runJob('search', { text, count })).value?.items[position] : undefined;
  return match && choiceOf(match);
}

export function choiceOf(match: SearchMatch): Choice {
  return { key: match.id, content: <MatchLabel match={match} />, run: () => selectEntity(match) };
}

function MatchLabel({ match }: { match: SearchMatch }) {
  return (
    <>
      <EntityLabel entity={match} />
      {match.synonym !== null && <span className="row-note synonym">“{match.synonym}”</span>}
      {match.kind !== 'Class' && <span className="row-note push">{KIND_NAMES[match.kind]}</span>}
    </>
  );
}

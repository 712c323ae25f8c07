import type { Range, Status } from '../../workers/api/types';
import { api, useSession } from '../client/session';
import { usePagedList } from '../client/use-query';
import { selectEntity } from '../shell/selection';
import { EntityList } from '../widgets/entity-list';
import { Tabs, type Tab } from '../widgets/tabs';
import { useHierarchy, type BrowsedKind } from './hierarchy-slice';
import { SearchBox } from './search';
import { HierarchyTree } from './tree';
import './hierarchy.css';

const TABS: readonly Tab<BrowsedKind>[] = [
  { id: 'Class', label: 'Classes' },
  { id: 'ObjectProperty', label: 'Object', hint: 'Object properties' },
  { id: 'DataProperty', label: 'Data', hint: 'Data properties' },
  { id: 'NamedIndividual', label: 'Individuals' },
];

const VIEWS = [
  { view: 'asserted', label: 'Asserted' },
  { view: 'inferred', label: 'Inferred' },
] as const;

export function HierarchyPane() {
  const kind = useHierarchy((state) => state.kind);
  const view = useHierarchy((state) => state.view);
  return (
    <section className="pane hierarchy" aria-label="Hierarchy">
      <Tabs
        label="Kind of entity"
        tabs={TABS}
        current={kind}
        onChange={(chosen) => useHierarchy.setState({ kind: chosen })}
      >
        <div className="hierarchy-controls">
          <SearchBox />
          {kind !== 'NamedIndividual' && (
            <div className="segmented" role="group" aria-label="Hierarchy shown">
              {VIEWS.map((option) => (
                <button
                  key={option.view}
                  aria-pressed={option.view === view}
                  onClick={() => useHierarchy.setState({ view: option.view })}
                >
                  {option.label}
                </button>
              ))}
            </div>
          )}
        </div>
        {kind === 'NamedIndividual' ? (
          <Individuals />
        ) : (
          <>
            <HierarchyTree kind={kind} view={view} />
            <StandInNote />
          </>
        )}
      </Tabs>
    </section>
  );
}

function whyNotInferred({ consistent, phase }: Status): string {
  if (consistent === false) return 'an inconsistent ontology has no inferred one';
  return phase === 'failed' ? 'reasoning failed' : 'the inferred one is on its way';
}

function StandInNote() {
  const standsIn = useHierarchy(({ view, tree }) => tree !== null && tree.name.view !== view);
  const view = useHierarchy((state) => state.view);
  const reason = useSession((session) => whyNotInferred(session.status));
  if (!standsIn || view === 'asserted') return null;
  return <p className="hierarchy-note">This is the asserted hierarchy: {reason}.</p>;
}

const loadIndividuals = (range: Range) => api().individuals(range);

function Individuals() {
  const list = usePagedList(loadIndividuals);
  if (list.total === 0) return <p className="empty">This ontology names no individuals.</p>;
  return (
    <EntityList
      label="Individuals"
      list={list}
      entityOf={(entity) => entity}
      onChoose={selectEntity}
    />
  );
}

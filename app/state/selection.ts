import type { AxiomId, EntityId, EntityView, RepairView } from '../../workers/api/types';
import { createSlice } from '../client/session';
import { setStage } from './stage';

/** The tabs that links lead to. The shell's table may have more. */
type DetailTab = 'description' | 'usage' | 'editor' | 'source' | 'axioms' | 'review' | 'ontology';

export interface SourcePlace {
  readonly file: string;
  readonly line: number | null;
}

interface Selection {
  readonly entity: EntityView | null;
  /** It lights up wherever it is shown. */
  readonly axiom: AxiomId | null;
  /** The repair in focus, whose axioms are marked wherever they are shown. */
  readonly repair: RepairView | null;
  /** What the middle pane shows. */
  readonly tab: string;
  /** The title of a section that is yet to be scrolled to. */
  readonly section?: string;
  /** Each request is a new object, so asking for the same line again scrolls back to it. */
  readonly place: SourcePlace | null;
  /** What was selected when the place was set. The source view moves on once another entity is. */
  readonly placedEntity?: EntityId;
}

export const useSelection = createSlice<Selection>({
  entity: null,
  axiom: null,
  repair: null,
  tab: 'ontology',
  place: null,
});

export function selectEntity(entity: EntityView): void {
  useSelection.setState(({ tab }) => ({
    entity,
    tab: tab === 'ontology' || tab === 'axioms' ? 'description' : tab,
  }));
}

export function selectAxiom(axiom: AxiomId | null): void {
  useSelection.setState({ axiom });
}

export function showDetail(tab: DetailTab): void {
  setStage('beside');
  useSelection.setState({ tab });
}

export function showInReport(section: string): void {
  showDetail('ontology');
  useSelection.setState({ section });
}

export function showUsage(entity: EntityView): void {
  useSelection.setState({ entity });
  showDetail('usage');
}

export function moveSourceTo(place: SourcePlace): void {
  useSelection.setState(({ entity }) => ({ place, placedEntity: entity?.id }));
}

/** Shows the text of one of the open files, at a line if one is given. */
export function showSource(file: string, line: number | null): void {
  moveSourceTo({ file, line });
  showDetail('source');
}

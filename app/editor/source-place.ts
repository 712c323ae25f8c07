import { createSlice } from '../client/session';
import { showDetail } from '../shell/selection';

export interface SourcePlace {
  readonly file: string;
  readonly line: number | null;
}

/** Each request is a new object, so asking for the same line again scrolls back to it. */
export const useSourcePlace = createSlice<{ place: SourcePlace | null }>({ place: null });

/** Shows the text of one of the open files, at a line if one is given. */
export function showSource(file: string, line: number | null): void {
  useSourcePlace.setState({ place: { file, line } });
  showDetail('source');
}

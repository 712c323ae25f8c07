/**
 * Most answers come within a frame or two, and drawing each stage on the way would take longer than
 * finding them. So the page can be kept as it is for a moment, while the state moves on.
 */
import { useStore, type StoreApi, type UseBoundStore } from 'zustand';
import { createSlice } from './session';

/** Short enough to pass for an immediate response. */
const LONGEST_HOLD_MS = 80;

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

export function holdRendering(): void {
  timer ??= setTimeout(resumeRendering, LONGEST_HOLD_MS);
}

export function resumeRendering(): void {
  clearTimeout(timer);
  timer = undefined;
  const renders = [...waiting];
  waiting.clear();
  for (const render of renders) render();
}

/** A slice whose components wait during a hold. `getState` and `subscribe` never do. */
export function createHeldSlice<State extends object>(
  initial: State,
): UseBoundStore<StoreApi<State>> {
  const slice = createSlice(initial);
  const forComponents = {
    getState: slice.getState,
    getInitialState: slice.getInitialState,
    subscribe: (listener: Parameters<typeof slice.subscribe>[0]) => {
      const render = () => listener(slice.getState(), slice.getState());
      const unsubscribe = slice.subscribe(() => {
        if (timer === undefined) render();
        else waiting.add(render);
      });
      return () => {
        waiting.delete(render);
        unsubscribe();
      };
    },
  };
  const useSlice = (select: (state: State) => unknown = (state) => state) =>
    useStore(forComponents, select);
  return Object.assign(useSlice, slice) as typeof slice;
}

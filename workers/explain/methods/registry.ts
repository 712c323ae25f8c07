import type { Method } from './method';

interface Entry {
  /** What it can treat, in a few words. */
  readonly logic: string;
  /**
   * `trace`: the inferences of completion, and the module only beyond EL (`poseProblem`).
   * `module`: always the module, for a method with a calculus of its own (`poseModule`).
   */
  readonly input: 'trace' | 'module';
  /** A method's code is loaded when it is first used. */
  readonly load: () => Promise<{ readonly method: Method }>;
}

const ENTRIES = {
  auto: { logic: 'OWL 2 DL', input: 'trace', load: () => import('./auto') },
  resolution: { logic: 'EL', input: 'trace', load: () => import('./resolution') },
  marco: { logic: 'OWL 2 DL', input: 'trace', load: () => import('./marco') },
  satpin: { logic: 'EL', input: 'trace', load: () => import('./satpin') },
  'hitting-set-tree': {
    logic: 'OWL 2 DL',
    input: 'trace',
    load: () => import('./hitting-set-tree'),
  },
  earley: { logic: 'Horn hierarchies', input: 'module', load: () => import('./earley') },
  'labelled-completion': {
    logic: 'EL',
    input: 'module',
    load: () => import('./labelled-completion'),
  },
  atms: { logic: 'unfoldable ALC', input: 'module', load: () => import('./atms') },
  'labelled-tableau': { logic: 'SHI', input: 'module', load: () => import('./labelled-tableau') },
  'labelled-tableau-rts': {
    logic: 'SHI',
    input: 'module',
    load: () => import('./labelled-tableau-rts'),
  },
  automata: { logic: 'SHI', input: 'module', load: () => import('./automata') },
} satisfies Record<string, Entry>;

export type MethodName = keyof typeof ENTRIES;

export const METHODS: Readonly<Record<MethodName, Entry>> = ENTRIES;

export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

export async function loadMethod(name: MethodName): Promise<Method> {
  return (await METHODS[name].load()).method;
}

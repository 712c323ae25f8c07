import { leanKernel } from '../boolean/lean-kernel';
import type { Method } from '../explain/methods/method';
import type { Problem } from '../explain/problem';
import { smallestJustifications } from '../explain/smallest-justifications';
import { decode, type SourceFile } from '../syntax/decoding/decode';
import { readDimacs, type HornFile } from '../syntax/dimacs/read-dimacs';
import { InputError } from '../syntax/input-error';
import { ParseError } from '../syntax/reader';
import { Pinpointing } from './explaining/pinpointing';

export type HornFamily = 'smallestMuses' | 'muses' | 'mcses';

/** The justifications of least size. */
const LEAST: Method = {
  *justifications(problem) {
    const bySize = smallestJustifications(problem);
    let least: number | undefined;
    for (;;) {
      const step = bySize.next();
      if (step.done) return step.value;
      least ??= step.value?.length;
      if (step.value && step.value.length !== least) {
        return { entailed: true, complete: true, doubts: [] };
      }
      yield step.value;
    }
  },
};

/** Why a Horn formula is unsatisfiable. Sets hold the file's numbers of clauses, or of groups. */
export class HornAnalysis {
  readonly unit: HornFile['unit'];
  /** How many clauses or groups can be left out. */
  readonly size: number;
  readonly satisfiable: boolean;
  /** Those that take part in some refutation; ascending. */
  readonly leanKernel: readonly number[];
  private readonly problem: Problem;

  /** Throws InputError. */
  constructor(source: SourceFile) {
    const { formula, unit, numbers } = readFile(source);
    const kernel = leanKernel(formula);
    const axioms = kernel.groups.map((group) => numbers[group]);
    this.unit = unit;
    this.size = numbers.length;
    this.satisfiable = kernel.formula.heads.length === 0;
    this.leanKernel = axioms.toSorted((first, second) => first - second);
    this.problem = {
      horn: { formula: kernel.formula, axioms },
      module: undefined,
      undecidable: [],
    };
  }

  /** A MUS is a justification of the empty clause, and an MCS a diagnosis. */
  search(family: HornFamily): Pinpointing {
    const { problem } = this;
    if (family === 'mcses') return new Pinpointing({ of: 'diagnoses', problem });
    const method = family === 'smallestMuses' ? LEAST : undefined;
    return new Pinpointing({ of: 'justifications', problem }, [], method);
  }
}

function readFile(source: SourceFile): HornFile {
  const { text } = decode(source);
  try {
    return readDimacs(text);
  } catch (error) {
    throw error instanceof ParseError ? InputError.locate(error, source.name, text) : error;
  }
}

import { correctionRecordOf } from '../../api/records';
import type { AxiomId, CorrectionView, Demands } from '../../api/types';
import { counted } from '../../api/wording';
import { replacementLines } from './lines';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

/** Unless more is asked for, so many diagnoses get corrections, within so much time in all. */
const DEFAULT_DIAGNOSES = 3;
const BUDGET_MS = 2000;
const PER_DIAGNOSIS = 3;

const VERDICTS: Partial<Record<CorrectionView['effect'], string>> = {
  suffices: 'It suffices.',
  unknown: 'It may suffice.',
  helps: 'More must change.',
};

/** The corrections of the first diagnoses. They are sought last, so they hold up no diagnosis. */
export class Corrections {
  private readonly diagnoses: (readonly AxiomId[])[] = [];
  private readonly found: (readonly CorrectionView[])[] = [];
  private isWhole = true;

  constructor(
    private readonly invocation: Invocation,
    private readonly demands: Demands,
    /** How many diagnoses the user wants them for. */
    private readonly asked: number | undefined,
  ) {}

  get fields() {
    const corrections = this.found.flatMap((list, diagnosis) =>
      list.map((each) => ({ diagnosis, ...correctionRecordOf(each) })),
    );
    return { corrections };
  }

  readonly note = async (diagnosis: readonly AxiomId[]): Promise<void> => {
    if (this.diagnoses.length < (this.asked ?? DEFAULT_DIAGNOSES)) this.diagnoses.push(diagnosis);
  };

  async seek(deadline: number): Promise<void> {
    const { invocation, demands } = this;
    const budget = this.asked === undefined ? BUDGET_MS : Infinity;
    const end = Math.min(deadline, performance.now() + budget);
    for (const axioms of this.diagnoses) {
      const job = invocation.start('corrections', { demands, axioms });
      this.isWhole = !invocation.isOver(end) && (await invocation.drive(job, end, PER_DIAGNOSIS));
      this.found.push(job.drain());
      if (!this.isWhole) return;
    }
  }

  *lines(): Generator<Line> {
    for (const [at, list] of this.found.entries()) {
      if (list.length === 0) continue;
      yield* ['', styled('strong', `Corrections instead of diagnosis ${at + 1}`)];
      for (const { title, grounds, effect, isNew, replacements } of list) {
        const extent =
          replacements.length > 1 ? `, in ${counted(replacements.length, 'axiom')}` : '';
        const mark = isNew
          ? 'A guess: the ontology did not say this.'
          : 'A guess that only says less.';
        yield `  ${title}${extent}. ${grounds}`.trimEnd();
        for (const each of replacements) yield* replacementLines(each, 2);
        yield styled('faint', `    ${mark} ${VERDICTS[effect]}`);
      }
    }
    if (!this.isWhole && this.asked === undefined)
      yield styled(
        'faint',
        'The search for corrections was cut short; --corrections N takes the time.',
      );
  }
}

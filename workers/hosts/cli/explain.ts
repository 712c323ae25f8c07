import type { Enumeration } from '../../api/enumeration';
import { Pinpointing, type PinpointingOrder } from '../../api/pinpointing';
import type { Reason } from '../../api/types';
import type { Goal } from '../../api/types-debugging';
import { plainReason } from '../../api/wording';
import { MethodDeclined, METHODS, type Method } from '../../explain/pinpoint';
import { decode } from '../../syntax/decode';
import { readInput, refusingMalformed } from './disk';
import { closingLines, goalLines, setLines } from './explain-lines';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { axiomSets, reasonsJson, rounded } from './json';
import type { Session } from './session';

export interface EnumerationOptions {
  readonly limit: number;
  readonly keep?: readonly string[];
  readonly method?: string;
}

export function explain(session: Session, query: string, options: EnumerationOptions) {
  return enumerateEach(session, 'justifications', [[session.query(query)]], options);
}

/** Every line is parsed before the first is answered. */
export function explainList(session: Session, file: string, options: EnumerationOptions) {
  const lines = refusingMalformed(() => decode(readInput(file))).text.split(/\r\n?|\n/);
  const queries = lines.flatMap((text, at) =>
    text.trim() === '' ? [] : [[session.query(text, { file, line: at + 1 })]],
  );
  if (queries.length === 0) throw new Refusal('the list holds no query', { file });
  return enumerateEach(session, 'justifications', queries, options);
}

export function diagnose(session: Session, queries: string[], options: EnumerationOptions) {
  const unwanted = queries.map((text) =>
    text.trim().toLowerCase() === 'incoherent' ? 'incoherent' : session.query(text),
  );
  return enumerateEach(session, 'diagnoses', [unwanted], options);
}

async function enumerateEach(
  session: Session,
  of: PinpointingOrder['of'],
  goals: readonly Goal['unwanted'][],
  options: EnumerationOptions,
): Promise<ExitStatus> {
  const how = { of, method: methodNamed(options.method) };
  const trusted = (options.keep ?? []).map((text) => session.query(text));
  let status: ExitStatus = EXIT.answered;
  for (const unwanted of goals) {
    const run = new EnumerationRun(session, { unwanted, trusted }, how);
    if (!(await run.answer(options.limit || Infinity))) status = EXIT.indefinite;
    if (session.streams.out.closed) break;
  }
  return status;
}

function methodNamed(name: string | undefined): Method | undefined {
  const method = METHODS.find((each) => each === name);
  if (method || name === undefined) return method;
  throw new Refusal(`unknown method "${name}"; the methods are ${METHODS.join(', ')}`);
}

/** One enumeration in this process. People see each set as soon as it is found. */
class EnumerationRun {
  private enumeration: Enumeration | undefined;
  private firstMs: number | null = null;
  private printed = 0;

  constructor(
    private readonly session: Session,
    private readonly goal: Goal,
    private readonly how: Omit<PinpointingOrder, 'problem'>,
  ) {}

  /** Returns whether the answer is definite. */
  async answer(limit: number): Promise<boolean> {
    const { session, how } = this;
    await session.show(() => goalLines(this.goal, session.debuggee.revision.questions));
    const start = performance.now();
    const interruption = await this.search(limit, start);
    const allMs = performance.now() - start;

    const { enumeration, firstMs } = this;
    const reasons: Reason[] = interruption ? [plainReason(interruption)] : enumeration!.reasons;
    const entailed = enumeration?.entailed ?? null;
    const complete = enumeration?.complete ?? false;
    const found = enumeration?.found.length ?? 0;
    await this.printNewSets();
    await session.answer(
      () => ({
        entailed,
        complete,
        [how.of]: axiomSets(enumeration?.records() ?? []),
        reasons: reasonsJson(reasons),
        timings: { firstMs: firstMs === null ? null : rounded(firstMs), allMs: rounded(allMs) },
      }),
      () => closingLines(how.of, { entailed, complete, found, reasons, firstMs, allMs }),
    );
    return entailed !== null && reasons.length === 0;
  }

  /** Returns what cut the search short, if anything but the limit did. */
  private async search(limit: number, start: number): Promise<string | undefined> {
    const { session } = this;
    const deadline = session.deadline();
    const posing = session.debuggee.revision.questions.pose(this.goal, this.how);
    const enumeration = (this.enumeration = (await session.drive(posing, deadline))?.value);
    if (!enumeration) return session.timeoutReason;
    try {
      const task = new Pinpointing(enumeration.order).take(limit, (set) => {
        this.firstMs ??= performance.now() - start;
        enumeration.add(set);
      });
      const end = await session.drive(task, deadline, () => this.printNewSets());
      if (end?.value) enumeration.finish(end.value);
      return end || enumeration.found.length >= limit ? undefined : session.timeoutReason;
    } catch (error) {
      if (error instanceof MethodDeclined) return error.message;
      throw error;
    }
  }

  private async printNewSets(): Promise<void> {
    await this.session.show(() => this.newSetLines());
  }

  private *newSetLines() {
    while (this.enumeration && this.printed < this.enumeration.found.length) {
      const [set] = this.enumeration.page({ offset: this.printed++, count: 1 }).items;
      yield* setLines(this.how.of, set, this.goal);
    }
  }
}

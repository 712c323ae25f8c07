import path from 'node:path';
import { finish, type OnProgress } from '../../api/files';
import { Meter, type Stage, type Task } from '../../api/progress';
import type { Progress } from '../../api/types';
import { progressOf } from '../../api/wording';
import { styled, type Line, type Streams } from './terminal';

/** On a screen: a line that says how far the work has come, and any that pass with it. */
export function showProgress(
  { err }: Streams,
  current: () => Progress,
  passing: () => Iterable<Line> = () => [],
): void {
  err.progress(() => {
    const { title, stages } = current();
    return [styled('faint', [title, stages].filter(Boolean).join(' · ')), ...passing()];
  });
}

function showStage(streams: Streams, stage: Stage): void {
  showProgress(streams, () => progressOf(stage));
}

export function readingOn(streams: Streams, file: string): OnProgress {
  const doing = `Reading ${path.basename(file)}`;
  return (share) => showStage(streams, { doing, share });
}

/** For work that is no job: the same task, which shows its progress as it is driven. */
export function* shownOn<Result>(
  streams: Streams,
  whole: () => Stage,
  task: Task<Result>,
): Task<Result> {
  const meter = new Meter();
  const current = () => progressOf(whole(), meter.read(whole()));
  for (;;) {
    const step = meter.step(task);
    if (step.done) return step.value;
    showProgress(streams, current);
    yield;
  }
}

export function finishOn<Result>(streams: Streams, doing: string, task: Task<Result>): Result {
  return finish(shownOn(streams, () => ({ doing }), task));
}

/** Passes on the pieces of a file, and counts them as they are taken. */
export function* writingOn<Piece extends string | Uint8Array>(
  streams: Streams,
  file: string,
  pieces: Iterable<Piece>,
): Generator<Piece> {
  let length = 0;
  for (const piece of pieces) {
    yield piece;
    length += Buffer.byteLength(piece);
    showStage(streams, { doing: writing(file), done: Math.floor(length / 1e6), unit: 'MB' });
  }
}

export function writing(file: string): string {
  return `Writing ${path.basename(file)}`;
}

import { fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { neutralised } from '../../api/wording';
import { Refusal } from './exit-status';

const STYLES = {
  strong: 1,
  faint: 2,
  struck: 9,
  bad: 31,
  good: 32,
  caution: 33,
  keyword: 36,
} as const;

export type Span = string | { readonly style: keyof typeof STYLES; readonly text: string };
export type Line = Span | readonly Span[];

export function styled(style: keyof typeof STYLES, text: string): Span {
  return { style, text };
}

const CHUNK_LENGTH = 1 << 18;
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];

/** Progress waits so long after the start, and after output, so that a brisk run shows none. */
const QUIET_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

/** Standard output and standard error share one screen, so either must wipe the progress off it. */
const screen = { wipe: undefined as (() => void) | undefined, quietUntil: 0, isMidLine: false };

/** Takes the progress off the screen. */
export function wipeProgress(): void {
  screen.wipe?.();
  screen.wipe = undefined;
}

/** Only a screen has the further members. */
type Outlet = Writable &
  Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'hasColors' | 'rows'> & { fd: number }>;

/** Standard output or standard error. All text for people is neutralised here. */
export class Terminal {
  private readonly hasColour: boolean;
  /** What goes into a pipe may come out on the screen. */
  private readonly mayReachScreen: boolean;
  private passingRows = 0;
  /** Whether the reader has gone away, as `head` does. Further output is dropped. */
  closed = false;

  constructor(private readonly stream: Outlet) {
    this.hasColour = stream.isTTY === true && stream.hasColors?.() === true;
    this.mayReachScreen = stream.fd === undefined || !fstatSync(stream.fd).isFile();
    screen.quietUntil = performance.now() + QUIET_MS;
    // The callback of each write gets the error too.
    stream.on('error', () => undefined);
  }

  async print(lines: Iterable<Line>): Promise<void> {
    await this.write(this.formatted(lines));
  }

  /** Writes the pieces in large chunks, and waits until each has been taken. */
  async write(pieces: Iterable<string>): Promise<void> {
    let chunk = '';
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      await this.send(chunk);
      if (this.closed) return;
      chunk = '';
    }
    await this.send(chunk);
  }

  /** On a screen, and only now and then: shows passing lines, which the next ones replace. */
  progress(linesOf: () => readonly Line[]): void {
    const { stream } = this;
    if (!stream.isTTY || screen.isMidLine || performance.now() < screen.quietUntil) return;
    // What has scrolled off or wrapped could not be wiped.
    const room = Math.max(2, (stream.rows || 24) - 1);
    const all = linesOf();
    const rest = `  … and ${all.length - room + 1} more`;
    const lines = all.length > room ? [...all.slice(0, room - 1), styled('faint', rest)] : all;
    const text = [...this.formatted(lines)].join('').slice(0, -1);
    stream.write(`${backOver(this.passingRows)}${NO_WRAP}${text}${WRAP}`);
    this.passingRows = lines.length;
    screen.quietUntil = performance.now() + PROGRESS_INTERVAL_MS;
    screen.wipe = () => {
      stream.write(backOver(this.passingRows));
      this.passingRows = 0;
    };
  }

  private *formatted(lines: Iterable<Line>): Generator<string> {
    for (const line of lines) {
      for (const span of [line].flat()) {
        if (typeof span === 'string') yield neutralised(span);
        else if (this.hasColour)
          yield `\x1b[${STYLES[span.style]}m${neutralised(span.text)}\x1b[0m`;
        else yield neutralised(span.text);
      }
      yield '\n';
    }
  }

  private async send(chunk: string): Promise<void> {
    if (this.closed || chunk === '') return;
    if (this.mayReachScreen) {
      wipeProgress();
      screen.quietUntil = performance.now() + QUIET_MS;
      screen.isMidLine = this.stream.isTTY === true && !chunk.endsWith('\n');
    }
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      this.stream.write(chunk, resolve),
    );
    if (!error) return;
    this.closed = true;
    if (error.code !== 'EPIPE') throw new Refusal(`cannot write the output: ${error.message}`);
  }
}

/** Moves to the start of the last so many rows, and erases them. */
function backOver(rows: number): string {
  return rows === 0 ? '' : `\r${rows > 1 ? `\x1b[${rows - 1}A` : ''}\x1b[J`;
}

/** Where a command speaks. */
export interface Streams {
  readonly out: Terminal;
  readonly err: Terminal;
}

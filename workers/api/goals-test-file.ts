/** The file of test cases, as docs/repair.md describes it. Every later release must read version 1. */
import type { Result } from './types';
import type { DemandView, TestCase, TestFileError, TestKind } from './types-goals';
import { neutralised } from './wording';

const SIGNATURE = 'talon-tests';
const VERSION = 1;
const LINE_ENDS = /\r\n?|\n/g;

/** What each kind of test is followed by. */
const SUBJECTS: Record<TestKind, string | null> = {
  unwanted: 'an axiom',
  wanted: 'an axiom',
  trusted: 'an axiom',
  'trusted-file': 'the name of a file',
  consistent: null,
  coherent: null,
};

export interface PlacedTest extends TestCase {
  /** Where the subject starts. */
  readonly line: number;
  readonly column: number;
}

/** Each axiom stands under a comment that gives it with labels. */
export function testFileText(tests: readonly DemandView[]): string {
  const entries = tests.map(({ kind, subject, axiom }) => {
    const comment = axiom ? `# ${neutralised(axiom.text)}\n` : '';
    const continued = subject.replaceAll(LINE_ENDS, '$&\t');
    return `${comment}${kind}${subject && ' '}${continued}\n`;
  });
  return [`${SIGNATURE} ${VERSION}\n`, ...entries].join('\n');
}

/** Reads the layout of the file. The subjects are left as text. */
export function testsInFile(text: string): Result<PlacedTest[], TestFileError> {
  const [header, ...lines] = text.split(LINE_ENDS);
  const ends = text.match(LINE_ENDS) ?? [];
  const [signature, version, surplus] = header.trim().split(/\s+/);
  if (signature !== SIGNATURE || surplus || !/^[1-9]\d*$/.test(version ?? '')) {
    return failure(`a file of tests starts with "${SIGNATURE} ${VERSION}"`, 1, 1);
  }
  if (Number(version) > VERSION) {
    const message = `these tests have version ${version}, which needs a newer Talon`;
    return failure(message, 1, header.indexOf(version) + 1);
  }
  const tests: PlacedTest[] = [];
  let isOpen = false;
  for (const [at, content] of lines.entries()) {
    const line = at + 2;
    if (isOpen && content.startsWith('\t')) {
      const last = tests.pop()!;
      // The file's own kind of line end stands for a line feed; any other is part of a literal.
      const end = ends[at] === ends[0] ? '\n' : ends[at];
      tests.push({ ...last, subject: last.subject + end + content.slice(1) });
      continue;
    }
    isOpen = false;
    if (/^\s*(#|$)/.test(content)) continue;
    const test = testOn(content, line);
    if (!test.ok) return test;
    tests.push(test.value);
    isOpen = SUBJECTS[test.value.kind] === 'an axiom';
  }
  return { ok: true, value: tests.map((test) => ({ ...test, subject: test.subject.trim() })) };
}

function testOn(content: string, line: number): Result<PlacedTest, TestFileError> {
  const [lead, kind] = /^\s*(\S+)\s*/.exec(content)!;
  const [subject, column] = [content.slice(lead.length), lead.length + 1];
  if (!isKind(kind)) {
    const kinds = Object.keys(SUBJECTS).join(', ');
    const message = `"${kind.slice(0, 40)}" is no kind of test; the kinds are ${kinds}`;
    return failure(message, line, content.indexOf(kind) + 1);
  }
  const expected = SUBJECTS[kind];
  if ((expected === null) !== (subject === '')) {
    return failure(`expected ${expected ?? 'the end of the line'} after "${kind}"`, line, column);
  }
  return { ok: true, value: { kind, subject, line, column } };
}

function isKind(word: string): word is TestKind {
  return Object.hasOwn(SUBJECTS, word);
}

function failure(message: string, line: number, column: number) {
  return { ok: false, error: { message, line, column } } as const;
}

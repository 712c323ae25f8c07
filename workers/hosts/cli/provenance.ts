/** The flags that say whose file is whose, and what is new. */
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../api/files';
import { filesNamed } from '../../api/goals/goals';
import { counted } from '../../api/wording';
import { Refusal } from './exit-status';
import { openAtRevision } from './git';
import { readingOn } from './progress';
import { archiveAround, openProject } from './projects';
import { withSlashes } from './disk';
import { isSameFile } from './overwriting';
import type { Invocation } from './invocation';
import { styled, type Line } from './terminal';

export interface ProvenanceOptions {
  readonly keepFile?: readonly string[];
  readonly editFile?: readonly string[];
  readonly since?: string;
}

/** So many third-party files are named for people. The JSON of `check` has them all. */
const MAX_NAMED = 5;

/** Tells the debugger what the flags say, and the user what comes of that. */
export async function applyProvenance(
  invocation: Invocation,
  { keepFile = [], editFile = [], since }: ProvenanceOptions,
): Promise<void> {
  const { debuggee } = invocation;
  const [kept, edited] = [filesOf(invocation, keepFile), filesOf(invocation, editFile)];
  const both = kept.find((file) => edited.includes(file));
  if (both) throw new Refusal(`${both} is named by both --keep-file and --edit-file`);
  if (kept.length + edited.length > 0) {
    debuggee.setOwners(
      Object.fromEntries([
        ...kept.map((file) => [file, 'third-party'] as const),
        ...edited.map((file) => [file, 'own'] as const),
      ]),
    );
  }
  if (since !== undefined)
    debuggee.setBaseline({ name: since, project: openOlder(invocation, since) });
  await invocation.streams.err.print(noteLines(invocation));
}

/** The open files that go by these names. */
export function filesOf({ project: { ontology } }: Invocation, names: readonly string[]): string[] {
  const all = ontology.documents.map(({ file }) => file);
  return names.flatMap((name) => {
    const named = filesNamed(name, ontology);
    const files = named.length > 0 ? named : all.filter((file) => isSameFile(file, name));
    if (files.length > 0) return files;
    const known = all.join(', ');
    throw new Refusal(`"${name}" is neither the ontology nor an import; the files are ${known}`);
  });
}

/** An older version, in the terms of the open one. A file of that name comes before a revision. */
export function openOlder({ project, disk, streams }: Invocation, name: string): Project {
  const { terms, documents } = project.ontology;
  const [{ file: main }] = documents;
  const isFolder = fs.existsSync(name) && fs.statSync(name).isDirectory();
  // A folder may well be named like a branch, so it comes after.
  if (!isFolder && (fs.existsSync(name) || archiveAround(withSlashes(name)))) {
    return openProject(name, readingOn(streams, name), disk, terms);
  }
  const older = openAtRevision(main, name, { terms, companions: disk.companions });
  if (older) return older;
  if (!isFolder) {
    throw new Refusal(`"${name}" is neither a file nor a revision that git knows for ${main}`);
  }
  const namesake = path.join(name, path.basename(main));
  return openProject(
    fs.existsSync(namesake) ? namesake : name,
    readingOn(streams, name),
    disk,
    terms,
  );
}

function* noteLines({ debuggee, options }: Invocation): Generator<Line> {
  const { ownership, baseline } = debuggee.revision.provenance;
  const unknown = [...(baseline?.unknownFiles ?? [])];
  if (unknown.length > 0) {
    const text = `: ${baseline!.name} lacks imports, so nothing counts as new in ${listed(unknown)}`;
    yield ['talon: ', styled('caution', 'warning'), text];
  }
  if (options.json) return;
  if (ownership.trustedFiles.length > 0) {
    const trusted = listed(ownership.trustedFiles.map((file) => path.basename(file)));
    yield styled('faint', `Trusted beside the mappings: ${trusted}. --edit-file suspects one.`);
    return;
  }
  const guessed = ownership.files
    .filter(({ file, owner }) => owner === 'third-party' && !Object.hasOwn(ownership.choices, file))
    .map(({ file }) => path.basename(file));
  if (guessed.length > 0) {
    yield styled('faint', `Taken as third-party: ${listed(guessed)}. --edit-file corrects that.`);
  }
}

function listed(files: readonly string[]): string {
  const more = files.length - MAX_NAMED;
  const named = files.slice(0, MAX_NAMED).join(', ');
  return more > 0 ? `${named} and ${counted(more, 'other file')}` : named;
}

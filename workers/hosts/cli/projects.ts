import fs from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import {
  loadProject,
  type FileSource,
  type OnProgress,
  type Project,
} from '../../api/loading/loading';
import { chooseMain, fileSetOf, loadChosen } from '../../api/loading/dropped';
import type { SourceFile } from '../../syntax/decoding/decode';
import { isHidden } from '../../syntax/imports/main-file';
import { isZip } from '../../syntax/imports/zip';
import { joinPath } from '../../syntax/paths';
import { DISK, readInput, refusingMalformed, withSlashes } from './disk';
import { Refusal } from './exit-status';

const MAX_FILES = 100_000;
/** V8's limit counts the space for young objects, which holds nothing that stays. */
const YOUNG_BYTES = 48 << 20;
/** V8 collects garbage before the heap is this full, unless most of it is in use. */
const FULL_SHARE = 0.85;

/** Opens a file, a folder, a zip archive, or a file within one, such as `project.zip/main.owl`. */
export function openProject(target: string, onProgress?: OnProgress, disk = DISK): Project {
  const name = withSlashes(target);
  const watched = (share: number) => {
    requireMemory(0, name);
    onProgress?.(share);
  };
  return refusingMalformed(() => {
    if (kindOf(name) === 'folder') return openFolder(name, disk, watched);
    const archive = archiveAround(name);
    const input = readInput(archive ?? name);
    if (!isZip(input.bytes)) return loadProject(withRoom(input), disk, watched);
    const files = {
      ...fileSetOf([input, ...(disk.companions ?? []).map(readInput)]),
      companions: disk.companions,
    };
    const choice = chooseMain(files, archive ? joinPath('', name) : null, input.name);
    withRoom(choice.main);
    return loadChosen(choice, watched);
  });
}

/** The zip archive that a path leads into. */
export function archiveAround(name: string): string | undefined {
  for (const { index } of name.matchAll(/\.zip(?=\/)/gi)) {
    const archive = name.slice(0, index + '.zip'.length);
    if (kindOf(archive) === 'file') return archive;
  }
  return undefined;
}

function openFolder(folder: string, disk: FileSource, onProgress: OnProgress): Project {
  const choice = chooseMain({ ...disk, paths: filesUnder(folder) }, null, folder);
  withRoom(choice.main);
  return loadChosen(choice, onProgress);
}

/** Links to folders are not followed. */
function filesUnder(root: string): string[] {
  const files: string[] = [];
  const folders = [joinPath('', root)];
  for (const folder of folders) {
    for (const name of DISK.list(folder).filter((each) => !isHidden(each))) {
      const child = joinPath(folder, name);
      if (kindOf(child) === 'file') files.push(child);
      else if (kindOf(child, fs.lstatSync) === 'folder') folders.push(child);
    }
    if (files.length + folders.length > MAX_FILES) {
      const message = `the folder holds more than ${MAX_FILES} files; name the ontology's own`;
      throw new Refusal(message, { file: root });
    }
  }
  return files;
}

function kindOf(name: string, stat: (name: string) => fs.Stats = fs.statSync) {
  try {
    const stats = stat(name);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'other';
  } catch {
    return 'other';
  }
}

/** As text, each byte may take two. */
function withRoom(source: SourceFile): SourceFile {
  requireMemory(2 * (source.unpacked ?? source.bytes).length, source.name);
  return source;
}

/** Refuses while it still can: once the heap is full, Node aborts. */
function requireMemory(bytes: number, file: string): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const available = limit - YOUNG_BYTES;
  if (used + bytes < FULL_SHARE * available) return;
  const megabytes = Math.round(available / 2 ** 20);
  const enough = 2 * Math.max(megabytes, Math.round(bytes / 2 ** 20));
  const remedy = `NODE_OPTIONS=--max-old-space-size=${enough}`;
  const message = `the ontology does not fit in Node's ${megabytes} MB of memory; try ${remedy}`;
  throw new Refusal(message, { file });
}

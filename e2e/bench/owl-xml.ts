import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { Bench } from './bench';
import { shortName } from './corpus';
import { expectSuccess } from './process';

const CACHE = join(tmpdir(), `talon-bench-cache-${userInfo().uid}`);

/** The ontology as OWL/XML, without the imports that Konclude would fetch. Kept between runs. */
export async function asOwlXml(bench: Bench, path: string): Promise<string> {
  const hash = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 12);
  const cached = join(CACHE, `${shortName(path)}-${hash}.owx`);
  if (existsSync(cached)) return cached;

  mkdirSync(CACHE, { recursive: true });
  const draft = `${cached}.${process.pid}.owx`;
  expectSuccess(`converting ${path}`, await bench.talon(['convert', path, '-o', draft]));
  writeFileSync(draft, readFileSync(draft, 'utf8').replaceAll(/<Import>[^<]*<\/Import>/g, ''));
  renameSync(draft, cached);
  return cached;
}

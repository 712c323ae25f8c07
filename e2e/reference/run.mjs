// Bundles the comparison, because Node 20 cannot run TypeScript, and then runs it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const outDir = mkdtempSync(join(tmpdir(), 'talon-reference-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: fileURLToPath(new URL('compare.ts', import.meta.url)),
    outDir,
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: 'compare.mjs' } },
  },
});
await import(pathToFileURL(join(outDir, 'compare.mjs')).href);

// Node 20 cannot run TypeScript, so Vite loads the comparison.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

await runnerImport(fileURLToPath(new URL('compare.ts', import.meta.url)));

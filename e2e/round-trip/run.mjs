// Node 20 cannot run TypeScript, so Vite loads the check.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

await runnerImport(fileURLToPath(new URL('check.ts', import.meta.url)));

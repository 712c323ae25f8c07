// Usage: node e2e/corpus/run.mjs FOLDER. Node 20 cannot run TypeScript, so Vite loads the check.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('open-all.ts', import.meta.url)));
process.exitCode = module.main(process.argv[2] ?? '.');

// Usage: node e2e/hypotheses/run.mjs [--count N] [--seed N] [--samples N] [FILE...]
// Node 20 cannot run TypeScript, so Vite loads the check.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('check.ts', import.meta.url)));
process.exitCode = await module.main(process.argv.slice(2));

// Usage: node e2e/explanations/run.mjs FOLDER [--quick | --all] [--only REGEX]
// Node 20 cannot run TypeScript, so Vite loads the check.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('check.ts', import.meta.url)));
process.exitCode = module.main(process.argv.slice(2));

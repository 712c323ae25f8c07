import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import type { Plugin, Rolldown } from 'vite';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

/** The notices of the bundled libraries. */
const license = { fileName: 'licenses.md' };

/** Only our own scripts run. Monaco writes style elements, and a user may fetch from any site. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const SERVICE_WORKER = 'service-worker.js';

/** Builds the service worker, and tells it the files of this release. */
const offline: Plugin = {
  name: 'offline',
  apply: 'build',
  buildStart() {
    this.emitFile({
      type: 'chunk',
      id: 'app/shell/offline/service-worker.ts',
      fileName: SERVICE_WORKER,
    });
  },
  writeBundle({ dir = '' }) {
    const read = (file: string) => fs.readFileSync(path.join(dir, file));
    const files = fs
      .readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => fs.statSync(path.join(dir, file)).isFile())
      .map((file) => file.replaceAll(path.sep, '/'))
      .sort();
    const hash = createHash('sha256');
    for (const file of files) hash.update(file).update(read(file));
    const release = {
      id: hash.digest('hex').slice(0, 16),
      files: files.filter((file) => file !== SERVICE_WORKER && file !== license.fileName),
    };
    const code = `const RELEASE = ${JSON.stringify(release)};\n${String(read(SERVICE_WORKER))}`;
    fs.writeFileSync(path.join(dir, SERVICE_WORKER), code);
  },
};

/** The default method is imported outright as well as by its name, and a slow step is no fault. */
const checks = { ineffectiveDynamicImport: false, bundlerTimings: false };

const app: ViteUserConfig = {
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  worker: {
    format: 'es',
    // No lazy chunk imports a worker's entry, which a browser might then run a second time.
    rolldownOptions: {
      checks,
      output: {
        codeSplitting: {
          groups: [{ name: 'engine', tags: ['$initial'], test: /workers.(?!hosts)/ }],
        },
      },
    },
  },
  // The editor is large, and is loaded only when it is opened.
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    chunkSizeWarningLimit: 4000,
    license,
    rolldownOptions: { checks },
  },
  test: {
    include: ['{app,workers,e2e}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Each worker loads and optimises a module once. A test must put back what it replaces.
    isolate: false,
    restoreMocks: true,
    execArgv: ['--max-semi-space-size=64'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

/** A chunk is loaded when it is first used. The layers keep chunks from needing each other. */
function chunkOf(id: string, graph: Rolldown.ChunkingContext): string | undefined {
  if (graph.getModuleInfo(id)?.importers.length === 0) return undefined;
  const [, library] = /.*node_modules[/\\]([^/\\]+)/.exec(id) ?? [];
  if (library) return /multi-byte/.test(id) ? 'multi-byte' : library.replace('@', '');
  return /.*workers[/\\](?!hosts)([^/\\]+)/.exec(id)?.[1];
}

/** The command starts sooner as CommonJS, and with its bytecode cached. */
const quickStart: Plugin = {
  name: 'quick-start',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
  writeBundle({ dir = '' }) {
    const warmUp = path.join(dir, 'warm-up.js');
    execFileSync(process.execPath, [warmUp, path.join(import.meta.dirname, 'public/examples')], {
      env: { ...process.env, NODE_OPTIONS: undefined },
    });
    fs.rmSync(warmUp);
  },
};

/** Bundled with its libraries, so that the package has no dependencies to install. */
const commandLine: ViteUserConfig = {
  publicDir: false,
  plugins: [quickStart],
  // The builds of @exodus/bytes for Node need 20.19, and its plain ones do not.
  ssr: { noExternal: true, resolve: { conditions: ['module'] } },
  // Its build for Node loads worker threads at every start, and we use none.
  resolve: { alias: { fflate: 'fflate/browser' } },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    license,
    ssr: true,
    rolldownOptions: {
      checks,
      input: ['talon', 'main', 'warm-up'].map((name) => `workers/hosts/cli/${name}.ts`),
      preserveEntrySignatures: 'allow-extension',
      output: {
        format: 'cjs',
        dynamicImportInCjs: false,
        strict: true,
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [{ name: chunkOf, debugName: 'layers' }],
        },
        // Node decodes ASCII several times faster.
        minify: {
          compress: false,
          mangle: false,
          codegen: { removeWhitespace: false, asciiOnly: true },
        },
        comments: false,
        entryFileNames: '[name].js',
        // Every chunk lies beside the entry, and so finds the app at ../app.
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
};

const DECLARATIONS = 'workers/hosts/library/talon-owl.d.ts';

const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    const source = fs.readFileSync(DECLARATIONS);
    this.emitFile({ type: 'asset', fileName: path.basename(DECLARATIONS), source });
  },
};

/** One module for Node and browsers alike. */
const library: ViteUserConfig = {
  publicDir: false,
  plugins: [declarations],
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    license,
    lib: { entry: 'workers/hosts/library/library.ts', formats: ['es'], fileName: 'talon-owl' },
    rolldownOptions: { checks, output: { codeSplitting: false } },
  },
};

const BY_MODE: Partial<Record<string, ViteUserConfig>> = { cli: commandLine, library };

export default defineConfig(({ command, mode }) => ({
  // `npm start` builds, and its address should not come after a list of every chunk.
  logLevel: command === 'build' ? 'warn' : 'info',
  ...(BY_MODE[mode] ?? app),
}));

// Runs the Playwright specs in a Chromium that it finds, or else installs.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Chromium for Linux with its libraries and fonts, which needs no system package and no root. */
const PACKAGED = { name: '@sparticuz/chromium', version: '147.0.0' };
const CACHE = path.resolve('node_modules/.cache/chromium');
const LAUNCHER = path.join(CACHE, 'launch');

function findBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath(), LAUNCHER].find(fs.existsSync);
}

function installBrowser() {
  if (process.platform === 'linux' && process.arch === 'x64') return installPackagedBrowser();
  execSync(`node ${PLAYWRIGHT} install chromium`, { stdio: 'inherit' });
  return chromium.executablePath();
}

function installPackagedBrowser() {
  fs.mkdirSync(path.join(CACHE, 'fonts'), { recursive: true });
  const install = `npm install --prefix . --ignore-scripts --no-audit --no-fund`;
  execSync(`${install} ${PACKAGED.name}@${PACKAGED.version}`, { cwd: CACHE, stdio: 'inherit' });

  const archives = path.join(CACHE, 'node_modules', PACKAGED.name, 'bin');
  const unpacked = (name) => brotliDecompressSync(fs.readFileSync(path.join(archives, name)));
  const untar = (name, cwd) => execSync('tar -xf -', { cwd, input: unpacked(name) });
  fs.writeFileSync(path.join(CACHE, 'chromium'), unpacked('chromium.br'), { mode: 0o755 });
  untar('al2023.tar.br', CACHE);
  untar('swiftshader.tar.br', CACHE);
  untar('fonts.tar.br', path.join(CACHE, 'fonts'));

  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
  fs.writeFileSync(path.join(CACHE, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>\n`);
  const launcher = [
    '#!/bin/sh',
    'here=${0%/*}',
    'export LD_LIBRARY_PATH="$here/lib" FONTCONFIG_FILE="$here/fonts.conf"',
    'exec "$here/chromium" "$@"',
  ];
  fs.writeFileSync(LAUNCHER, `${launcher.join('\n')}\n`, { mode: 0o755 });
  return LAUNCHER;
}

const TALON_BROWSER = process.env.TALON_BROWSER || findBrowser() || installBrowser();
const args = [PLAYWRIGHT, 'test', '-c', 'e2e', ...process.argv.slice(2)];
const env = { ...process.env, TALON_BROWSER };
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? 1;

// Installs the packages unless they are there, so that a fresh clone needs nothing but Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const manifestAt = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function isInstalled([name, version]) {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && manifestAt(folder).version === version;
}

if (!Object.entries(manifestAt('.').devDependencies).every(isInstalled)) {
  // Under `npm install PATH`, the flags of that command are inherited, and would point elsewhere.
  const here = '--prefix . --global=false --location=project';
  execSync(`npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund`, {
    stdio: 'inherit',
  });
}

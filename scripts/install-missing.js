// Lets `npm start` and `npm test` work on a fresh clone. This is JavaScript because it runs before the
// install has brought the Node that runs TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = packages[''];

/** @param {string} name */
function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === packages[folder].version;
}

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies');
  // Without the warnings that the tools need a newer Node: they run on the one that is being installed.
  run('npm install --include=dev --no-save --no-audit --no-fund --loglevel=error');
}

// The `node` package gets its binary from an install script, which an install may have left out.
if (!['node', 'node.exe'].some((name) => existsSync(`node_modules/node/bin/${name}`)))
  run('npm rebuild node');

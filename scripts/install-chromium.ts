// Makes sure that the browser tests have a Chromium. They are never skipped.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium.ts';

const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
const installers = [
  ...(process.platform === 'linux'
    ? [`${apt} update; ${apt} install -y --no-install-recommends chromium`]
    : []),
  'playwright-core install --no-shell chromium',
];

for (const command of installers) {
  if (findChromium()) break;
  console.error(`Installing Chromium for the browser tests: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

if (!findChromium()) {
  console.error(
    'Chromium could not be installed. Install it, and put it on PATH or its path in CHROME_PATH.',
  );
  process.exit(1);
}

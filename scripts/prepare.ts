// npm runs this when it packs the project or installs it from git, and also after installing a clone's
// own dependencies, where only the kernels are needed: the sources import them.
import { execFileSync } from 'node:child_process';

const { npm_command: command, npm_config_global: global, INIT_CWD: startedIn = '' } = process.env;
const isInClone = `${startedIn}/`.replaceAll('\\', '/').startsWith(`${process.cwd().replaceAll('\\', '/')}/`);
const isOwnInstall = (command === 'ci' || command === 'install') && isInClone && global !== 'true';

const steps = isOwnInstall ? ['kernels'] : ['kernels', 'package', 'embed'];
execFileSync(process.execPath, ['scripts/build.ts', ...steps], { stdio: 'inherit' });

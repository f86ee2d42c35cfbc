import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Wrangler otherwise sends metrics, looks for updates and fetches a sample of Cloudflare's request data. */
const OFFLINE = {
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: 'true',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_SEND_METRICS: 'false',
};

/** Runs a command of an installed package on this same Node, and shows its output only if it fails. */
export function runTool(packageName: string, command: string, parameters: string[], cwd = '.'): void {
  const folder = `${import.meta.dirname}/../node_modules/${packageName}`;
  const { bin } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`${folder}/${bin[command]}`, ...parameters],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...OFFLINE },
    },
  );
  if (status !== 0) throw new Error(`${command} ${parameters.join(' ')} failed:\n${stdout}${stderr}`);
}

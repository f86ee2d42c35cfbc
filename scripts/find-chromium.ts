import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** CHROME_PATH, else the first Chromium on PATH, else the one that Playwright installed. */
export function findChromium(): string | undefined {
  const { CHROME_PATH: chosen, PATH: folders = '' } = process.env;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
    return chosen;
  }
  const onPath = NAMES.flatMap((name) => folders.split(delimiter).map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-chromium.ts';

/** Launches headless Chromium. A missing browser fails the test; it is never skipped. */
export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('There is no Chromium. `npm test` installs it; CHROME_PATH names one.');
  // Playwright itself turns off background networking, component updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

import type { Progress, Stage } from '#engine/contract';
import type { Language, Text } from '#engine/notices';

const STAGES: Record<Stage, Text> = {
  diagnostics: { en: 'Checking the data', id: 'Memeriksa data' },
  global: { en: 'Fitting the global model', id: 'Menaksir model global' },
  selection: { en: 'Selecting predictors', id: 'Menyeleksi prediktor' },
  bandwidth: { en: 'Searching for the bandwidth', id: 'Mencari bandwidth' },
  local: { en: 'Fitting at each area', id: 'Menaksir di tiap wilayah' },
  bootstrap: { en: 'Testing local variation', id: 'Menguji keragaman lokal' },
  prediction: { en: 'Predicting', id: 'Memprediksi' },
  scan: { en: 'Scanning for clusters', id: 'Memindai klaster' },
  smoothing: { en: 'Smoothing the rates', id: 'Menghaluskan angka' },
};

const QUIET_MS = 300;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressLine {
  onProgress?: (progress: Progress) => void;
  clear(): void;
}

/** One line on standard error, if that is a terminal and the work is long enough to wonder about. */
export function progressLine(language: Language): ProgressLine {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb') return { clear: () => undefined };
  let due = performance.now() + QUIET_MS;
  return {
    onProgress({ stage, done, total }) {
      if (performance.now() < due) return;
      due = performance.now() + REDRAW_MS;
      const share = total > 1 ? ` ${Math.floor((100 * done) / total)}%` : '';
      stderr.write(`${CLEAR_LINE}${STAGES[stage][language]}…${share}`);
    },
    clear: () => void stderr.write(CLEAR_LINE),
  };
}

import { operations } from '#engine/operations';
import { expect, onTestFinished, test, vi } from 'vitest';
import { progressLine } from '../../shared/cli/progress.ts';
import { writeReport } from '../../shared/cli/report/report.ts';
import { drawTable } from '../../shared/cli/report/table.ts';
import { readExamples } from '../support/examples.ts';

const both = (text) => ({ en: text, id: text });

test('a study opens with its findings, tells each caveat once, and fits the width', async () => {
  const [{ request }] = await readExamples();
  const result = await operations.study.run(request);
  for (const language of ['en', 'id']) {
    const report = writeReport({ operation: 'study', result }, { language, width: 60, origin: [] });
    expect(Math.max(...report.split('\n').map((line) => line.length))).toBeLessThanOrEqual(60);
    const flowing = report.replace(/\s+/g, ' ');
    const textOf = (notice) => (language === 'en' ? notice.message : notice.translations.id);
    for (const finding of result.findings) {
      expect(flowing.slice(0, flowing.indexOf('AICc ΔAICc'))).toContain(textOf(finding));
      for (const caveat of finding.caveats) expect(flowing.split(textOf(caveat))).toHaveLength(2);
    }
    for (const notice of [...result.warnings, ...result.decisions]) expect(flowing).toContain(textOf(notice));
  }
});

test('columns line up around wide characters, and a table too wide goes on below', () => {
  const columns = [
    { heading: both('Area'), kind: 'text' },
    { heading: both('Cases'), kind: 'number' },
    { heading: both('p'), kind: 'p' },
  ];
  const table = {
    title: both('T'),
    columns,
    rows: [
      ['東京都', 1200, 0.5],
      ['Ōta', null, 1e-9],
    ],
  };
  expect(drawTable(table, 'id', 80).slice(2)).toEqual([
    'Area    Cases        p',
    '東京都  1.200   0,5000',
    'Ōta         –  <0,0001',
  ]);
  expect(drawTable(table, 'en', 15).slice(2)).toEqual([
    ...['Area    Cases', '東京都  1,200', 'Ōta         –', ''],
    ...['Area          p', '東京都   0.5000', 'Ōta     <0.0001'],
  ]);
});

test('progress is drawn only on a terminal, and only once the work has gone on a while', () => {
  const write = vi.fn();
  const stderr = vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY: false, write });
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  expect(progressLine('en').onProgress).toBeUndefined();
  stderr.mockReturnValue({ isTTY: true, write });
  const { onProgress } = progressLine('id');
  onProgress({ stage: 'scan', done: 1, total: 4 });
  now.mockReturnValue(1000);
  onProgress({ stage: 'scan', done: 2, total: 4 });
  expect(write.mock.calls).toEqual([['\r\x1b[KMemindai klaster… 50%']]);
});

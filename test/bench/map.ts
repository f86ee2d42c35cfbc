// The embedded map in Chromium, with 10,000 polygons: node test/bench/map.ts, after npm run build.
// Times are the page's main-thread CPU, which software rendering makes an upper bound.
import { readFileSync } from 'node:fs';
import { classBreaks } from '../../shared/src/diagnostics/class-breaks.ts';
import { launchBrowser } from '../support/browser.ts';
import { gridMap, numeric } from '../support/maps.ts';

const AREAS = 10_000;
const POINTS_PER_SIDE = 10;
const FRAMES = 60;

const values = Array.from(
  { length: AREAS },
  (_, area) => 20 + 9 * Math.sin(area / 700) + 7 * Math.sin((area % 100) / 9) + 3 * Math.sin(area * area),
);
const map = {
  format: 1,
  language: 'en',
  ...gridMap([numeric('first', values), numeric('second', values.toReversed())]),
};
for (const { boundary } of map.areas) {
  const [corners] = boundary.coordinates;
  const ring = Array.from({ length: 4 * POINTS_PER_SIDE + 1 }, (_, step) => {
    const side = Math.floor(step / POINTS_PER_SIDE);
    const [x, y] = corners[side].map(
      (from, axis) => from + (corners[(side + 1) % 4][axis] - from) * (step / POINTS_PER_SIDE - side),
    );
    return [x + 0.1 * Math.sin(7 * y), y + 0.1 * Math.sin(5 * x)];
  });
  boundary.coordinates = [ring];
}

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1000, height: 900 } });
const session = await page.context().newCDPSession(page);
await session.send('Performance.enable');
await page.addScriptTag({ content: readFileSync('dist/embed.js', 'utf8') });
await page.evaluate((text) => {
  window.text = text;
  window.frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.stage = () => document.querySelector('kantong-map').shadowRoot.querySelector('.viewport');
}, JSON.stringify(map));

async function measure(name, repeats, action) {
  const used = async () =>
    (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'ThreadTime')
      .value;
  await page.waitForTimeout(1000);
  const before = await used();
  await page.evaluate(
    `(async () => { for (let step = 0; step < ${repeats}; step++) { await (${action})(step); await frame(); } })()`,
  );
  console.log(`${name}: ${((((await used()) - before) * 1000) / repeats).toFixed(1)} ms`);
}

await measure('Parse, project and draw', 1, () => {
  document.body.innerHTML = `<kantong-map><script type="application/json">${window.text}</script></kantong-map>`;
});
await measure('Change the layer', 6, (step) =>
  document.querySelector('kantong-map').setAttribute('layer', step % 2 ? 'first' : 'second'),
);
await measure('A frame of pointing', FRAMES, (step) =>
  window.stage().dispatchEvent(new PointerEvent('pointermove', { clientX: 250 + 8 * step, clientY: 300 })),
);
await measure('A frame of zooming', FRAMES, () =>
  window
    .stage()
    .dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY: -2, clientX: 500, clientY: 350 })),
);
await browser.close();

const many = Array.from({ length: 50_000 }, (_, index) => Math.exp(2 * Math.sin(index * index)));
const start = process.cpuUsage();
classBreaks(many);
console.log(`Natural breaks of 50,000 values: ${(process.cpuUsage(start).user / 1000).toFixed(1)} ms`);

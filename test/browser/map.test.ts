import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gridMap, numeric, square } from '../support/maps.ts';
import { usePortal } from './portal.ts';

const portal = usePortal();
const cases = (values) => numeric('cases', values, { relation: 'count' });

/** Three rows of three: 1 2 3 above 4 5 6 above 7 8 9. */
const nine = () => gridMap([cases([10, 20, 30, 40, 50, null, 2, 3, 9000])]);

async function openMap(map, options) {
  const page = await portal.open(portal.pageWith((await portal.publish(map)).embed.element), options);
  await page.getByRole('application').waitFor();
  return page;
}

test('is worked by keyboard, and tells the page and screen readers', async () => {
  const page = await openMap(nine());
  await page.evaluate(() =>
    document.addEventListener('kantong-change', ({ detail }) => (window.change = detail)),
  );
  const said = async (key) => {
    await page.getByRole('application').press(key);
    return page.locator('.stage [role=status]').textContent();
  };
  expect(await said('ArrowUp')).toMatch(/^Area 5 50/);
  expect(await said('ArrowRight')).toMatch(/^Area 6 No data/);
  expect(await said('ArrowDown')).toMatch(/^Area 9 9,000/);
  expect(await said('ArrowLeft')).toMatch(/^Area 8 Suppressed/);
  await said('Enter');
  expect(await page.evaluate(() => window.change)).toEqual({ selected: '8' });
  await said('Escape');
  expect(await page.locator('.tooltip').isVisible()).toBe(false);
  await said('Escape');
  expect(await page.evaluate(() => window.change)).toEqual({ selected: null });
});

test('links the pointer, the search and the sorted table', async () => {
  const page = await openMap(nine());
  const order = async () =>
    (await page.getByRole('rowheader').allInnerTexts()).map((name) => name.at(-1)).join('');
  const pressed = () => page.getByRole('button', { pressed: true }).innerText();
  await page.getByRole('application').click();
  expect(await page.locator('.tooltip strong').innerText()).toBe('Area 5');
  await page.getByText('Description and table').click();
  expect(await pressed()).toBe('Area 5');
  expect(await order()).toBe('954321678');
  await page.getByRole('button', { name: 'cases' }).click();
  expect(await order()).toBe('123459678');
  await page.getByRole('combobox', { name: 'Find an area' }).fill('ÁREA 3');
  await page.keyboard.press('Enter');
  expect(await pressed()).toBe('Area 3');
  await page.getByRole('button', { name: 'Area 9' }).click();
  expect(await page.locator('.tooltip .value').innerText()).toBe('9,000');
});

test('zooms, pans and picks rightly; a plain wheel is left to the page', async () => {
  const page = await openMap(nine());
  const { x, y, width, height } = await page.getByRole('application').boundingBox();
  const [middle, level] = [x + width / 2, y + height / 2];
  const under = async (across) => {
    await page.mouse.move(middle + across, level);
    return page.locator('.tooltip strong').innerText();
  };
  await page.getByRole('application').dispatchEvent('wheel', { deltaY: -500 });
  expect(await under(-150)).toBe('Area 4');
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect(await under(-150)).toBe('Area 5');
  await page.mouse.down();
  await page.mouse.move(middle + 100, level, { steps: 3 });
  await page.mouse.up();
  expect(await under(0)).toBe('Area 4');
  await page.getByRole('button', { name: 'Show the whole map' }).click();
  expect(await under(0)).toBe('Area 5');
});

test('a tap shows the tooltip on a phone, inside the screen', async () => {
  const page = await openMap(nine(), {
    viewport: { width: 375, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  await page.getByRole('application').tap({ position: { x: 300, y: 50 } });
  expect(await page.locator('.tooltip strong').innerText()).toBe('Area 3');
  const { x, width } = await page.locator('.tooltip').boundingBox();
  expect(x >= 0 && x + width <= 375).toBe(true);
});

test("paints the legend's colour, and leaves a hole empty however it is wound", async () => {
  const map = gridMap([cases([10, 900])]);
  map.areas[1].boundary.coordinates.push(square(1.25, 0.25, 0.5));
  const page = await openMap(map);
  const pixel = (locator, across) =>
    locator.evaluate(
      (canvas, share) => [
        ...canvas.getContext('2d').getImageData(canvas.width * share, canvas.height * 0.4, 1, 1).data,
      ],
      across,
    );
  const canvas = page.locator('.viewport canvas').first();
  expect(await pixel(canvas, 0.55)).toEqual(await pixel(page.locator('.legend .swatch').last(), 0.5));
  expect(await pixel(canvas, 0.75)).toEqual([0, 0, 0, 0]);
});

test('downloads CSV, SVG and PNG under the portal’s policy', async () => {
  const page = await openMap(nine());
  const download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name }).click(),
    ]);
    return readFileSync(await file.path());
  };
  expect(String(await download('CSV'))).toContain('7,Area 7,Suppressed');
  const [, height] = String(await download('SVG')).match(/^<svg [^>]*height="(\d+)"/);
  const png = await download('PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    2400,
    3 * height,
  ]);
});

test('finds one of 50,000 areas, and turns the table to it', async () => {
  const values = Array.from({ length: 50_000 }, (_, area) => area + 5);
  const areas = values.map((_, area) => ({ id: String(area), point: [area % 250, Math.floor(area / 250)] }));
  const page = await openMap({ geographic: false, areas, layers: [cases(values)] });
  await page.getByText('Description and table').click();
  await page.getByRole('combobox', { name: 'Find an area' }).fill('4321');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('button', { pressed: true }).innerText()).toBe('4321');
  expect(await page.locator('.pager span').innerText()).toBe('45,676–45,690 of 50,000');
});

import { expect, test } from 'vitest';
import { study } from '../../../shared/src/index.ts';
import { readExamples } from '../../support/examples.ts';
import { departures } from '../../support/reference.ts';
import { downloadResult, useSite } from './site.ts';

const site = useSite();
const examples = await readExamples();

// test/cli/same-numbers.test.ts holds the command and the API to the library's numbers too.
test.each(['east-java-dengue', 'nc-sids', 'tokyo-mortality'])(
  "the page's study of %s gives the library's numbers",
  async (key) => {
    const onPage = await downloadResult(await site.openExample(key));
    const { settings, ...expected } = await study(examples.find((example) => example.key === key).request);
    expect(departures(onPage, JSON.parse(JSON.stringify(expected)), 1e-9).slice(0, 5)).toEqual([]);
  },
);

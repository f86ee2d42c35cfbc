import { SUMMARIES } from '../commands.ts';
import { compute } from '../compute.ts';
import { flagsOf } from '../flags/flag.ts';
import { flagSection } from '../flags/help.ts';
import { unknownName } from '../flags/messages.ts';
import { readOptions } from '../flags/parse.ts';
import { commonSchema } from '../options.ts';
import { formatOf, openOutput } from '../output.ts';
import { drawTable } from '../report/table.ts';
import { page, pageWidth } from '../report/text.ts';
import { jsonText, print } from '../terminal.ts';
import { EXPERIMENTS } from './experiments.ts';

type Command = keyof typeof EXPERIMENTS;

function helpOf(command: Command): string {
  const width = pageWidth();
  const sections = Object.entries(EXPERIMENTS[command]).map(([name, { summary, schema }]) =>
    flagSection(`kantong ${command} ${name}\n  ${summary}`, flagsOf(schema), width),
  );
  return page(
    [SUMMARIES[command], ...sections, flagSection('Output', flagsOf(commonSchema), width)].map((block) => [
      block,
    ]),
  );
}

export async function runExperiment(
  command: Command,
  [name, ...words]: string[],
  wantsHelp: boolean,
): Promise<void> {
  if (wantsHelp) return print(helpOf(command));
  const names = Object.keys(EXPERIMENTS[command]);
  if (!names.includes(name)) throw unknownName(name, names, `kantong ${command}`);
  const { schema, run } = EXPERIMENTS[command][name];
  const options = readOptions(words, schema.extend(commonSchema.shape), `kantong ${command} ${name}`);
  const [settings, common] = [schema.parse(options), commonSchema.parse(options)];
  const { output, language, format = formatOf(output, ['json']) } = common;
  const write = await openOutput(output, []);
  const { rows, tables } = await compute(common, (runOptions) => run(settings, runOptions));
  await write(
    format === 'json'
      ? jsonText({ rows, settings })
      : page(tables.map((table) => drawTable(table, language, pageWidth(output)))),
  );
}

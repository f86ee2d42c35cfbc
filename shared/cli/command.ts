// Each command loads only its own code, so that help and refusals come at once.
import { parseArgs } from 'node:util';
import { isCommand, SUMMARIES } from './commands.ts';
import { findExample } from './examples.ts';
import { unknownName } from './flags/messages.ts';
import { readOptions } from './flags/parse.ts';
import { commonSchema } from './options.ts';
import { print } from './terminal.ts';

/** An example needs no command, since it names its own. */
async function withCommand(words: string[]): Promise<string[]> {
  if (!words[0]?.startsWith('-')) return words;
  const { example } = parseArgs({
    args: words,
    strict: false,
    options: { example: { type: 'string' } },
  }).values;
  if (example === undefined) return words;
  return [(await findExample(typeof example === 'string' ? example : undefined)).operation, ...words];
}

export async function runCommand(words: string[], wantsHelp: boolean): Promise<void> {
  if (words[0] === 'help') return runCommand(words.slice(1), true);
  const [command, ...rest] = await withCommand(words);
  if (command === undefined || (wantsHelp && !isCommand(command)))
    return print((await import('./help.ts')).generalHelp());
  if (!isCommand(command))
    throw unknownName(command.startsWith('-') ? undefined : command, Object.keys(SUMMARIES), 'kantong');
  if (command === 'simulate' || command === 'calibrate')
    return (await import('./experiments/run.ts')).runExperiment(command, rest, wantsHelp);
  if (command === 'examples') {
    const { language } = readOptions(
      wantsHelp ? [] : rest,
      commonSchema.pick({ language: true }),
      'kantong examples',
    );
    return print(await (await import('./help.ts')).exampleList(language));
  }
  if (wantsHelp) return print((await import('./help.ts')).operationHelp(command));
  return (await import('./analyse.ts')).analyse(command, rest);
}

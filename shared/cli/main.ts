#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { KantongError, messageIn, type Language } from '#engine/notices';
import { readVersion } from './package-files.ts';
import { jsonText, print, warn } from './terminal.ts';

const REFUSED = 2;
const BROKEN = 1;

const words = process.argv.slice(2);

// A lenient first look, so that even a mistake in the flags is told in the language and format asked for.
const { values: asked } = parseArgs({
  args: words,
  strict: false,
  options: {
    format: { type: 'string' },
    language: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  },
});
const language: Language = asked.language === 'id' ? 'id' : 'en';

// `print` hears of a failed write through its callback; unheard, the event would end in a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

try {
  if (asked.version) await print(`${await readVersion()}\n`);
  else await (await import('./command.ts')).runCommand(words, asked.help === true);
} catch (error) {
  if (error instanceof KantongError) {
    process.exitCode = REFUSED;
    warn(`kantong: ${messageIn(error, language)}`);
    if (asked.format === 'json') process.stdout.write(jsonText({ error }));
  } else {
    process.exitCode = BROKEN;
    warn('kantong: This is a fault in Kantong, not in your input. Please report it, with these lines:');
    for (const line of String((error instanceof Error && error.stack) || error).split('\n')) warn(line);
  }
}

import { cannotWrite } from './file-messages.ts';

/** Whatever a terminal would obey: controls, line separators, and marks that reorder text. */
const COMMANDS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that a terminal only shows. */
export function harmless(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(COMMANDS, spell);
}

/** The same for text of many lines. Within JSON, the spelling means the same as the character. */
function harmlessLines(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(COMMANDS, (found) => (found === '\n' ? found : spell(found)));
}

export const jsonText = (value: unknown): string => `${harmlessLines(JSON.stringify(value))}\n`;

export function warn(line: string): void {
  process.stderr.write(`${harmless(line)}\n`);
}

/** Writes to standard output. A reader that stops early, as `head` does, is no failure. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(process.stdout.isTTY ? harmlessLines(text) : text, (error) => {
      if (!error || (error as NodeJS.ErrnoException).code === 'EPIPE') resolve();
      else reject(cannotWrite('-', error));
    });
  });
}

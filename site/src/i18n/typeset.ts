/** Gives the engine's plain sentences their printed form: curled quotes, and no break inside "p < 0.05". */
export function typeset(text: string): string {
  return text
    .replace(/"([^"]*)"/g, '“$1”')
    .replace(/(?<=\p{L})'(?=\p{L})/gu, '’')
    .replace(/\bp ([<=]) /g, 'p\u00a0$1\u00a0');
}

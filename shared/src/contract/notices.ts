import type { Language, Text } from './text.ts';

/** Where in the user's data a notice applies. `row` is the row number that a spreadsheet shows. */
export interface Pointer {
  column?: string;
  row?: number;
  ids?: string[];
}

/** A warning or a refusal. Programs read `code`; `message` is English and may be reworded. */
export interface Notice extends Pointer {
  code: string;
  message: string;
  translations: { id: string };
}

export function notice(code: string, text: Text, pointer: Pointer = {}): Notice {
  return { code, message: text.en, translations: { id: text.id }, ...pointer };
}

export function messageIn(item: Pick<Notice, 'message' | 'translations'>, language: Language): string {
  return language === 'en' ? item.message : item.translations[language];
}

/** A refusal: the request cannot be answered rightly, and the message says why and what to do. */
export class KantongError extends Error implements Notice {
  override readonly name = 'KantongError';
  readonly code: string;
  readonly translations: { id: string };
  declare readonly column?: string;
  declare readonly row?: number;
  declare readonly ids?: string[];

  constructor({ code, message, translations, ...pointer }: Notice) {
    super(message);
    this.code = code;
    this.translations = translations;
    Object.assign(this, pointer);
  }

  toJSON(): Notice {
    const { code, message, translations, column, row, ids } = this;
    const pointer = Object.entries({ column, row, ids }).filter(([, value]) => value !== undefined);
    return { code, message, translations, ...Object.fromEntries(pointer) };
  }
}

export function refusal(code: string, text: Text, pointer?: Pointer): KantongError {
  return new KantongError(notice(code, text, pointer));
}

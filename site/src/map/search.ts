import { nameOf, type MapArea } from '#engine/maps';
import type { Language } from '#engine/notices';
import { element, fill, icon } from './dom.ts';
import { CONTROLS } from './words.ts';

const MOST_MATCHES = 8;

/** Without case, accents or punctuation, and with a space before each word. */
function simplify(text: string): string {
  return ` ${text}`
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .toLowerCase();
}

/** A combobox that finds an area by its name or id. */
export class Search {
  readonly #input = element('input', {
    type: 'text',
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-autocomplete': 'list',
    'aria-controls': 'matches',
  });
  readonly #list = element('ul', { id: 'matches', role: 'listbox' });
  readonly #nothing = element('p', { role: 'status' });
  readonly node = element(
    'div',
    { class: 'search' },
    icon('M11 7a4 4 0 1 1-8 0a4 4 0 0 1 8 0M10 10l3.5 3.5'),
    this.#input,
    this.#list,
    this.#nothing,
  );
  readonly #onChoose: (area: number) => void;
  #areas: MapArea[] = [];
  #language: Language = 'en';
  #keys?: string[];
  #matches: number[] = [];
  #active = 0;

  constructor(onChoose: (area: number) => void) {
    this.#onChoose = onChoose;
    this.#input.addEventListener('input', () => this.#find());
    this.#input.addEventListener('focus', () => this.#input.select());
    this.#input.addEventListener('blur', () => this.#offer([]));
    this.#input.addEventListener('keydown', (event) => this.#press(event));
    // Otherwise the input would lose the focus, and close the list, before the click.
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  show(areas: MapArea[], language: Language): void {
    if (areas !== this.#areas) [this.#areas, this.#keys, this.#input.value] = [areas, undefined, ''];
    this.#language = language;
    this.#input.placeholder = this.#input.ariaLabel = this.#list.ariaLabel = CONTROLS.search[language];
    this.#offer([]);
  }

  #find(): void {
    const query = simplify(this.#input.value).trim();
    if (query === '') return this.#offer([]);
    const keys = (this.#keys ??= this.#areas.map((area) => `${simplify(nameOf(area))}${simplify(area.id)} `));
    // Whole words first, then the starts of words, then anywhere.
    const found = [` ${query} `, ` ${query}`, query].flatMap((part) =>
      [...keys.keys()].filter((area) => keys[area].includes(part)).slice(0, MOST_MATCHES),
    );
    this.#offer([...new Set(found)].slice(0, MOST_MATCHES));
    if (found.length === 0) this.#nothing.textContent = CONTROLS.noMatch[this.#language];
  }

  #offer(matches: number[], active = 0): void {
    [this.#matches, this.#active] = [matches, active];
    const options = matches.map((area, order) => {
      const { id, name } = this.#areas[area];
      const attributes = { id: `match-${order}`, role: 'option', 'aria-selected': String(order === active) };
      const option = element(
        'li',
        attributes,
        `${name || id} `,
        !!name && name !== id && element('small', {}, id),
      );
      option.addEventListener('click', () => this.#choose(area));
      return option;
    });
    fill(this.#list, ...options);
    this.#nothing.textContent = '';
    this.#list.hidden = matches.length === 0;
    this.#input.ariaExpanded = String(matches.length > 0);
    if (matches.length > 0) this.#input.setAttribute('aria-activedescendant', `match-${active}`);
    else this.#input.removeAttribute('aria-activedescendant');
  }

  #choose(area: number): void {
    this.#input.value = nameOf(this.#areas[area]);
    this.#offer([]);
    this.#onChoose(area);
  }

  #press(event: KeyboardEvent): void {
    const count = this.#matches.length;
    if (event.key === 'ArrowDown' && count === 0) this.#find();
    else if (count === 0) return;
    else if (event.key === 'ArrowDown') this.#offer(this.#matches, (this.#active + 1) % count);
    else if (event.key === 'ArrowUp') this.#offer(this.#matches, (this.#active + count - 1) % count);
    else if (event.key === 'Enter') this.#choose(this.#matches[this.#active]);
    else if (event.key === 'Escape') this.#offer([]);
    else return;
    event.preventDefault();
  }
}

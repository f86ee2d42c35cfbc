import { absenceOf, nameOf, outlineColumns, WORDS, type Column, type Picture } from '#engine/maps';
import type { Language } from '#engine/notices';
import { button, element, fill } from './dom.ts';
import { swatch } from './legend.ts';
import { CONTROLS, rowRange } from './words.ts';

const PAGE = 15;
const BY_NAME = -1;

/** The layer's figures, a page at a time: screen readers cope with pages, and so does any number of rows. */
export class Table {
  readonly #head = element('tr');
  readonly #body = element('tbody');
  readonly #frame = element(
    'div',
    { class: 'rows-frame' },
    element('table', { 'aria-labelledby': 'table-name' }, element('thead', {}, this.#head), this.#body),
  );
  readonly #range = element('span', { role: 'status' });
  readonly #previous = button({}, () => this.#turnTo(this.#page - 1));
  readonly #next = button({}, () => this.#turnTo(this.#page + 1));
  readonly #pager = element('div', { class: 'pager' }, this.#range, this.#previous, this.#next);
  readonly node = element('div', {}, this.#frame, this.#pager);
  readonly #onSelect: (area: number) => void;
  #shown?: { picture: Picture; columns: Column[]; language: Language };
  #sort = { column: 0, descending: true };
  #order: number[] = [];
  #page = 0;
  #selected: number | null = null;

  constructor(onSelect: (area: number) => void) {
    this.#onSelect = onSelect;
  }

  show(picture: Picture, figures: Column[], language: Language): void {
    const columns = [...figures, ...outlineColumns(picture.model, picture.layer, language)];
    if (picture.layer.id !== this.#shown?.picture.layer.id || this.#sort.column >= columns.length) {
      this.#sort = { column: 0, descending: columns[0].numeric };
    }
    this.#shown = { picture, columns, language };
    this.#previous.textContent = CONTROLS.previous[language];
    this.#next.textContent = CONTROLS.next[language];
    const headings = [{ label: WORDS.area[language], numeric: false }, ...columns].map(
      ({ label, numeric }, index) => {
        const sort = (): void => {
          const { column, descending } = this.#sort;
          this.#sort = { column: index - 1, descending: column === index - 1 ? !descending : numeric };
          this.#arrange();
          this.#turnTo(0);
        };
        return element('th', { scope: 'col', class: numeric ? 'number' : '' }, button({}, sort, label));
      },
    );
    fill(this.#head, ...headings);
    this.#arrange();
    this.#turnTo(Math.floor(this.#order.indexOf(this.#selected ?? -1) / PAGE));
  }

  select(area: number | null): void {
    this.#selected = area;
    const page = area === null ? this.#page : Math.floor(this.#order.indexOf(area) / PAGE);
    if (page === this.#page) this.#markSelected();
    else this.#turnTo(page);
  }

  /** Forgets the rows, while the table is out of sight. */
  clear(): void {
    this.#order = [];
    fill(this.#body);
  }

  #arrange(): void {
    if (!this.#shown) return;
    const { picture, columns, language } = this.#shown;
    const { column, descending } = this.#sort;
    const sign = descending ? -1 : 1;
    const names = picture.model.areas.map(nameOf);
    const collator = new Intl.Collator(language, { numeric: true });
    this.#order = [...names.keys()].sort((first, second) => {
      if (column === BY_NAME) return sign * collator.compare(names[first], names[second]);
      const [one, other] = [columns[column].values[first], columns[column].values[second]];
      // Gaps go last, whichever way the column runs.
      return one === null || other === null
        ? Number(one === null) - Number(other === null)
        : sign * (one - other);
    });
    [...this.#head.children].forEach((heading, index) => {
      heading.ariaSort = index - 1 !== column ? null : descending ? 'descending' : 'ascending';
    });
  }

  #turnTo(wanted: number): void {
    if (!this.#shown || this.#order.length === 0) return;
    const { picture, columns, language } = this.#shown;
    const last = Math.ceil(this.#order.length / PAGE) - 1;
    this.#page = Math.max(0, Math.min(last, wanted));
    const start = this.#page * PAGE;
    const rows = this.#order.slice(start, start + PAGE).map((area) => {
      const name = button(
        {},
        () => this.#onSelect(area),
        swatch({ label: '', fill: picture.fills[area] }),
        nameOf(picture.model.areas[area]),
      );
      const cells = columns.map(({ text, numeric }, index) => {
        const figure = text(area);
        const absence = index === 0 ? absenceOf(picture.layer, area, language) : '–';
        return element(
          'td',
          { class: `${numeric ? 'number' : ''} ${figure === null ? 'soft' : ''}` },
          figure ?? absence,
        );
      });
      return element('tr', {}, element('th', { scope: 'row' }, name), ...cells);
    });
    fill(this.#body, ...rows);
    this.#markSelected();
    this.#pager.hidden = last === 0;
    this.#range.textContent = rowRange(start + 1, start + rows.length, this.#order.length)[language];
    this.#previous.ariaDisabled = String(this.#page === 0);
    this.#next.ariaDisabled = String(this.#page === last);
  }

  #markSelected(): void {
    this.#body.querySelectorAll('button').forEach((name, row) => {
      name.ariaPressed = String(this.#order[this.#page * PAGE + row] === this.#selected);
    });
  }
}

import { onScreen, textIn, type Column, type Picture } from '#engine/maps';
import type { Language } from '#engine/notices';
import { pointer } from 'd3-selection';
import { button, element, fill, icon } from './dom.ts';
import { areaAt, areaToward } from './picking.ts';
import { areaCard, placeTooltip } from './tooltip.ts';
import { Viewport } from './viewport.ts';
import { CONTROLS } from './words.ts';

const DIRECTIONS: Record<string, number[] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The map itself, as a reader works it: pointer, keyboard, zoom buttons and tooltip. */
export class Stage {
  readonly #viewport = new Viewport(() => this.#moved());
  readonly #tooltip = element('div', { class: 'tooltip', hidden: '', 'aria-hidden': 'true' });
  readonly #spoken = element('div', { class: 'unseen', role: 'status' });
  readonly #hint = element('p', { class: 'hint', id: 'hint' });
  readonly #buttons = {
    zoomIn: button({}, () => this.#viewport.zoomBy(2, this.#selected), icon('M8 3v10M3 8h10')),
    zoomOut: button({}, () => this.#viewport.zoomBy(0.5, this.#selected), icon('M3 8h10')),
    reset: button({}, () => this.#viewport.reset(), icon('M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3')),
  };
  readonly zoomButtons = element('div', { class: 'zoom' }, ...Object.values(this.#buttons));
  readonly node = element(
    'div',
    { class: 'stage' },
    this.#viewport.node,
    this.#hint,

    this.#tooltip,
    this.#spoken,
  );
  readonly #onSelect: (area: number | null) => void;
  #shown?: { picture: Picture; columns: Column[]; language: Language };
  #selected: number | null = null;
  #pointed: number | null = null;

  constructor(onSelect: (area: number | null) => void) {
    this.#onSelect = onSelect;
    const { node } = this.#viewport;
    node.tabIndex = 0;
    node.setAttribute('role', 'application');
    node.setAttribute('aria-describedby', 'description hint');
    const under = (event: MouseEvent): number | null =>
      this.#shown ? areaAt(this.#shown.picture.scene, this.#viewport.view, pointer(event, node)) : null;
    node.addEventListener('pointermove', (event) => {
      if (event.pointerType !== 'touch' && event.buttons === 0)
        this.#point(under(event), pointer(event, node));
    });
    node.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && this.#point(null));
    node.addEventListener('blur', () => this.#point(null));
    node.addEventListener('click', (event) => {
      const area = under(event);
      onSelect(area === this.#selected ? null : area);
      this.#point(area, pointer(event, node));
    });
    node.addEventListener('keydown', (event) => this.#press(event));
    document.addEventListener('keydown', this.#dismiss);
  }

  show(picture: Picture, columns: Column[], language: Language, width: number): void {
    this.#shown = { picture, columns, language };
    this.#point(null);
    const { node } = this.#viewport;
    node.setAttribute('aria-label', textIn(picture.layer.label, language));
    node.setAttribute('aria-roledescription', CONTROLS.map[language]);
    this.#hint.textContent = CONTROLS.keys[language];
    for (const name of ['zoomIn', 'zoomOut', 'reset'] as const) {
      this.#buttons[name].title = this.#buttons[name].ariaLabel = CONTROLS[name][language];
    }
    this.#viewport.show(picture, width);
  }

  select(area: number | null): void {
    this.#selected = area;
    this.#viewport.highlight(area, this.#pointed);
  }

  /** Brings an area into view and shows its figures. */
  reveal(area: number, enlarge: boolean): void {
    this.#viewport.reveal(area, enlarge);
    this.#point(area);
    if (!this.#shown) return;
    const { picture, columns, language } = this.#shown;
    this.#spoken.textContent = areaCard(picture, columns, area, language)
      .map((part) => part.textContent)
      .join('');
  }

  destroy(): void {
    document.removeEventListener('keydown', this.#dismiss);
    this.#viewport.destroy();
  }

  /** Escape must close a tooltip wherever the focus is (WCAG 1.4.13). */
  readonly #dismiss = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') this.#point(null);
  };

  #moved(): void {
    this.#tooltip.hidden = true;
    this.#buttons.zoomOut.ariaDisabled = this.#buttons.reset.ariaDisabled = String(!this.#viewport.isZoomed);
  }

  #point(area: number | null, at?: [number, number]): void {
    if (!this.#shown) return;
    const { picture, columns, language } = this.#shown;
    const shape = area === null ? null : picture.scene.shapes[area];
    if (area !== this.#pointed) {
      this.#pointed = area;
      this.#viewport.highlight(this.#selected, area);
      this.#viewport.node.classList.toggle('pointing', area !== null);
      if (area !== null) fill(this.#tooltip, ...areaCard(picture, columns, area, language));
    }
    this.#tooltip.hidden = !shape;
    const { view } = this.#viewport;
    if (shape) placeTooltip(this.#tooltip, at ?? onScreen(view, shape.centre), view.width, view.height);
  }

  #press(event: KeyboardEvent): void {
    if (!this.#shown || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const current = this.#pointed ?? this.#selected;
    const direction = DIRECTIONS[key];
    if (direction) {
      const next = areaToward(this.#shown.picture.scene, this.#viewport.view, current, direction);
      if (next !== null) this.reveal(next, false);
    } else if (key === 'Enter' || key === ' ') this.#onSelect(current === this.#selected ? null : current);
    else if (key === '+' || key === '=') this.#viewport.zoomBy(2, current);
    else if (key === '-') this.#viewport.zoomBy(0.5, current);
    else if (key === '0') this.#viewport.reset();
    else if (key === 'Escape' && this.#pointed === null && this.#selected !== null) this.#onSelect(null);
    else return;
    event.preventDefault();
  }
}

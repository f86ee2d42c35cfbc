import { dotRadius, fitView, INK, mapMarks, onScreen, PAPER, traceShape } from '#engine/maps';
import type { Mark, Pen, Picture, View } from '#engine/maps';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { paint, prepareCanvas } from './canvas.ts';
import { element } from './dom.ts';

/** Drawing that takes longer than this, in milliseconds, waits until a gesture pauses. */
const FRAME_BUDGET = 6;
const PAUSE = 120;
const DEEPEST_ZOOM = 400;

/** The canvases of a map, and its zoom. */
export class Viewport {
  readonly #base = element('canvas');
  readonly #overlay = element('canvas');
  readonly node = element('div', { class: 'viewport' }, this.#base, this.#overlay);
  readonly #zoom = zoom<HTMLDivElement, unknown>()
    .scaleExtent([1, DEEPEST_ZOOM])
    .clickDistance(4)
    .duration(0);
  #picture?: Picture;
  #fitted: View = { k: 1, x: 0, y: 0, width: 0, height: 0 };
  #transform = zoomIdentity;
  #drawnTransform = zoomIdentity;
  #drawingTime = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #highlighted: (number | null)[] = [];

  constructor(onMove: () => void) {
    this.#zoom
      // The page must still scroll over the map: the wheel zooms only with Ctrl, and one finger pans only
      // once the map is zoomed.
      .filter((event: MouseEvent & Partial<TouchEvent>) => {
        if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
        return event.touches ? event.touches.length > 1 || this.isZoomed : !event.button;
      })
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) =>
        Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.2 : 0.02))),
      )
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        this.#transform = transform;
        this.node.classList.toggle('zoomed', this.isZoomed);
        this.#follow();
        onMove();
      });
    select(this.node).call(this.#zoom);
  }

  get isZoomed(): boolean {
    return this.#transform.k > 1;
  }

  get view(): View {
    const { k, x, y } = this.#transform;
    const fitted = this.#fitted;
    return { ...fitted, k: k * fitted.k, x: x + k * fitted.x, y: y + k * fitted.y };
  }

  show(picture: Picture, width: number): void {
    const isNewFrame = picture.scene !== this.#picture?.scene || width !== this.#fitted.width;
    this.#picture = picture;
    if (isNewFrame) {
      // Not from the window's height, which in an iframe follows the map's own.
      this.#fitted = fitView(picture.scene, width);
      const extent: [[number, number], [number, number]] = [
        [0, 0],
        [width, this.#fitted.height],
      ];
      this.node.style.height = `${this.#fitted.height}px`;
      this.#zoom.extent(extent).translateExtent(extent);
      this.#drawingTime = Infinity;
      this.reset();
    }
    this.#draw();
  }

  /** Rings the selected area firmly, and the one under the pointer lightly. */
  highlight(selected: number | null, pointed: number | null): void {
    this.#highlighted = [pointed, selected];
    this.#drawHighlights();
  }

  zoomBy(factor: number, area: number | null): void {
    const shape = area === null ? null : this.#picture?.scene.shapes[area];
    this.#zoom.scaleBy(select(this.node), factor, shape ? onScreen(this.view, shape.centre) : undefined);
    this.reveal(area);
  }

  reset(): void {
    this.#zoom.transform(select(this.node), zoomIdentity);
  }

  /** Pans to an area that is out of view; with `enlarge`, also zooms to one that is too small to see. */
  reveal(area: number | null, enlarge = false): void {
    const shape = area === null ? null : this.#picture?.scene.shapes[area];
    if (!shape) return;
    const size = this.view.k * Math.max(shape.box[2] - shape.box[0], shape.box[3] - shape.box[1]);
    const isTiny = enlarge && size > 0 && size < 12;
    if (isTiny) this.#zoom.scaleBy(select(this.node), 32 / size);
    const [x, y] = onScreen(this.view, shape.centre);
    if (isTiny || x < 10 || y < 10 || x > this.view.width - 10 || y > this.view.height - 10) {
      this.#zoom.translateTo(select(this.node), ...onScreen(this.#fitted, shape.centre));
    }
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }

  /** Moves the last drawing at once, which costs the same for any number of areas, and draws afresh soon. */
  #follow(): void {
    const [now, drawn] = [this.#transform, this.#drawnTransform];
    const k = now.k / drawn.k;
    this.#base.style.transform = `translate(${now.x - k * drawn.x}px, ${now.y - k * drawn.y}px) scale(${k})`;
    this.#drawHighlights();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(), this.#drawingTime < FRAME_BUDGET ? 0 : PAUSE);
  }

  #draw(): void {
    clearTimeout(this.#timer);
    if (!this.#picture) return;
    const start = performance.now();
    const { view } = this;
    paint(prepareCanvas(this.#base, view.width, view.height), mapMarks(this.#picture, view));
    this.#base.style.transform = '';
    this.#drawnTransform = this.#transform;
    this.#drawingTime = performance.now() - start;
    this.#drawHighlights();
  }

  #drawHighlights(): void {
    if (!this.#picture) return;
    const { scene } = this.#picture;
    const { view } = this;
    const marks = this.#highlighted.flatMap((area, order): Mark[] => {
      const shape = area === null ? null : scene.shapes[area];
      if (!shape) return [];
      const trace = (pen: Pen): void => traceShape(pen, shape, view, dotRadius(scene, view) + 2);
      const width = order === 0 ? 1.5 : 2.5;
      return [
        { trace, stroke: PAPER, width: width + 2.5 },
        { trace, stroke: INK, width },
      ];
    });
    this.#overlay.hidden = marks.length === 0;
    if (marks.length > 0) paint(prepareCanvas(this.#overlay, view.width, view.height), marks);
  }
}

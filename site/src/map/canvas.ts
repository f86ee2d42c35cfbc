import { FONT, isTexture, PAPER, TEXTURE_TILE, TEXTURES, type Mark, type Pen } from '#engine/maps';

/** Sizes and clears a canvas, and returns a context whose units are CSS pixels. */
export function prepareCanvas(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  density = Math.min(devicePixelRatio, 3),
): CanvasRenderingContext2D {
  canvas.width = Math.round(width * density);
  canvas.height = Math.round(height * density);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  context.scale(density, density);
  context.lineJoin = 'round';
  context.lineCap = 'round';
  return context;
}

function pattern(context: CanvasRenderingContext2D, name: keyof typeof TEXTURES): CanvasPattern | string {
  const { ground, line, path } = TEXTURES[name];
  const density = Math.ceil(context.getTransform().a);
  const tile = prepareCanvas(document.createElement('canvas'), TEXTURE_TILE, TEXTURE_TILE, density);
  tile.fillStyle = ground;
  tile.fillRect(0, 0, TEXTURE_TILE, TEXTURE_TILE);
  tile.strokeStyle = line;
  tile.lineWidth = 0.8;
  tile.stroke(new Path2D(path));
  const made = context.createPattern(tile.canvas, 'repeat');
  made?.setTransform(new DOMMatrix().scale(1 / density));
  return made ?? ground;
}

export function paint(context: CanvasRenderingContext2D, marks: Mark[]): void {
  const patterns: Record<string, CanvasPattern | string> = {};
  const pen: Pen = {
    moveTo: (x, y) => context.moveTo(x, y),
    lineTo: (x, y) => context.lineTo(x, y),
    circle(x, y, radius) {
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    },
  };
  for (const mark of marks) {
    context.setLineDash(('dash' in mark && mark.dash) || []);
    if ('text' in mark) {
      context.font = `${mark.bold ? 700 : 400} ${mark.size}px ${FONT}`;
      context.textAlign = mark.centred ? 'center' : 'left';
      if (mark.halo) {
        context.strokeStyle = `${PAPER}d9`;
        context.lineWidth = 2.5;
        context.strokeText(mark.text, mark.x, mark.y);
      }
      context.fillStyle = mark.fill;
      context.fillText(mark.text, mark.x, mark.y);
      continue;
    }
    context.beginPath();
    mark.trace(pen);
    if (mark.fill) {
      context.fillStyle = isTexture(mark.fill)
        ? (patterns[mark.fill] ??= pattern(context, mark.fill))
        : mark.fill;
      context.fill();
    }
    if (mark.stroke) {
      context.strokeStyle = mark.stroke;
      context.lineWidth = mark.width ?? 1;
      context.stroke();
    }
  }
}

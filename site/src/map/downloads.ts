import { layOutFigure, type FigureOptions, type MapModel } from '#engine/maps';
import { download, fileStem } from '../ui/download.ts';
import { paint, prepareCanvas } from './canvas.ts';
import { element } from './dom.ts';

/** Painted directly, since a portal's policy may forbid loading the SVG as an image. */
export function mapPng(model: MapModel, options?: FigureOptions): Promise<Blob> {
  const { width, height, marks } = layOutFigure(model, options);
  const canvas = element('canvas');
  paint(prepareCanvas(canvas, width, height, 3), marks);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The picture is too large for a PNG.')),
    ),
  );
}

export function save(content: Blob, title: string, extension: string): void {
  download(content, `${fileStem(title, 'map')}.${extension}`);
}

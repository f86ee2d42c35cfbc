// Maps, with no schema, no statistics and no DOM: light enough for an embed.
export type { ClassMethod } from '../diagnostics/class-breaks.ts';
export { colourLayer, fitLegend, type Legend } from '../maps/colouring.ts';
export { absenceOf, columnsOf, outlineColumns, outlineFigures, type Column } from '../maps/columns.ts';
export { mapCsv } from '../maps/csv.ts';
export { describeLayer, footnotesOf } from '../maps/describe.ts';
export { layOutFigure, swatchMark, type FigureOptions } from '../maps/figure.ts';
export { withLand, type LandLoader } from '../maps/land.ts';
export { dotRadius, mapMarks, type Picture } from '../maps/map-marks.ts';
export { FONT, traceShape, type Mark, type Pen } from '../maps/marks.ts';
export { WORDS } from '../maps/messages.ts';
export * from '../maps/model.ts';
export { INK, isTexture, PAPER, TEXTURE_TILE, TEXTURES } from '../maps/palettes.ts';
export { contains, fitView, onScreen, projectMap, type Scene, type View } from '../maps/projection.ts';
export { mapSvg } from '../maps/svg.ts';

/** The id of a cell in the preview, by which a problem's description leads to it. */
export const cellId = (row: number, column: string): string => `cell-${row}-${encodeURIComponent(column)}`;

import { csvRow, type Cell } from '$lib/core/csv';
import { saveFile } from '../save-file';

/** A chart's data: what a screen reader gets, and the CSV. */
export interface ChartTable {
  headings: string[];
  rows: Cell[][];
}

export function saveTable(name: string, { headings, rows }: ChartTable): void {
  // Excel reads accents only after a byte-order mark.
  saveFile(`${name}.csv`, `\uFEFF${[headings, ...rows].map(csvRow).join('')}`, 'text/csv');
}

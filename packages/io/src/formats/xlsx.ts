import { counted, quote } from '@hassekit/set/internal';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { concatenated, feed } from '../bytes.js';
import { checkLimit, type Limits } from '../limits.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { GridRow } from '../table/grid.js';

export async function readXlsxGrid(
  bytes: Uint8Array,
  { limits, sheet: wanted, notices }: Reading,
): Promise<GridRow[]> {
  const archive = zipSync(checkedParts(bytes, limits), { level: 0 });
  const sheets = await readWorkbook(archive.slice().buffer).catch((error: Error) => {
    throw new ParseError(
      `This is not an xlsx workbook that can be read (${error.message}). Save the table as CSV.`,
    );
  });
  const filled = sheets.filter(({ data }) => data.some((row) => row.some((cell) => cell !== null)));
  const chosen =
    wanted === undefined
      ? filled[0]
      : (sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1]);
  if (!chosen) {
    const names = sheets.map(({ sheet }) => quote(sheet)).join(', ');
    throw new ParseError(
      wanted === undefined
        ? 'The workbook is empty.'
        : `There is no sheet ${quote(wanted)}. There are ${names}.`,
    );
  }
  if (wanted === undefined && filled.length > 1) {
    notices.push(
      `Read the sheet ${quote(chosen.sheet)}, the first of ${counted(filled.length, 'sheet')} with data. See --sheet.`,
    );
  }
  return chosen.data.map((row, i) => ({ cells: row.map(cellText), line: i + 1 }));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'NA' : cell.toISOString();
  // A spreadsheet shows 15 digits, and the rest is the noise of its arithmetic.
  return typeof cell === 'number'
    ? String(Number(cell.toPrecision(15)))
    : String(cell ?? '').trim();
}

/**
 * The XML parts of the workbook, inflated within the limits. The workbook reader gets only these, so
 * it never meets an archive that says one size and holds another.
 */
function checkedParts(bytes: Uint8Array, limits: Limits): Record<string, Uint8Array> {
  const inflate = (onChunk: (name: string, chunk: Uint8Array) => void): void => {
    let size = 0;
    let stated = 0;
    const unzip = new Unzip((file) => {
      if (!/^[\w[\]/. -]+\.(xml|rels)$/.test(file.name)) return;
      checkLimit(limits, 'bytes', (stated += file.originalSize ?? 0));
      file.ondata = (error, chunk) => {
        if (error) throw error;
        checkLimit(limits, 'bytes', (size += chunk.length));
        onChunk(file.name, chunk);
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    feed(bytes, (slice, isLast) => unzip.push(slice, isLast), 'workbook');
  };
  inflate(() => undefined);
  const chunks = new Map<string, Uint8Array[]>();
  inflate((name, chunk) => chunks.get(name)?.push(chunk) ?? chunks.set(name, [chunk]));
  const parts = Array.from(chunks, ([name, pieces]) => [name, concatenated(pieces)] as const);
  checkLimit(
    limits,
    'cells',
    parts.reduce((sum, [, part]) => sum + area(new TextDecoder().decode(part)), 0),
  );
  return Object.fromEntries(parts);
}

/** Rows × columns up to the furthest cell. One far cell makes the reader lay out all before it. */
function area(xml: string): number {
  let [height, width] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)(\d+)["']/g)) {
    height = Math.max(height, Number(digits));
    width = Math.max(
      width,
      [...letters.toUpperCase()].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
    );
  }
  return height * width;
}

// A workbook holds dates and times as numbers of days. Only the format of a cell tells them apart.
import { TimeOfDay } from '@hassekit/concepts/internal';
import type { Archive } from './archive.js';

type Shown = 'number' | 'date' | 'time' | 'duration';

const DAY = 86_400_000;
/** The day 0 of each system. 1900's counts a 29 February that never was, so it is right from March on. */
const [EPOCH_1900, EPOCH_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

function builtIn(id: number): Shown {
  if (id === 46) return 'duration';
  if ((id >= 18 && id <= 21) || [32, 33, 45, 47].includes(id)) return 'time';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'date' : 'number';
}

function custom(code: string): Shown {
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM/gi, '');
  if (/[yd]/i.test(letters)) return 'date';
  if (/[hs]/i.test(letters)) return 'time';
  return /m/i.test(letters) ? 'date' : 'number';
}

/** A function from a cell's number and style to the text that it stands for. */
export function numberWriter(
  archive: Archive,
  stylesPath: string,
  isFrom1904: boolean,
): (value: number, style: number) => string {
  const codes = new Map<string, string>();
  const styles: Shown[] = [];
  let isInCellStyles = false;
  archive.visit(stylesPath, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'xf' && isInCellStyles) {
        const code = codes.get(numFmtId);
        styles.push(code === undefined ? builtIn(Number(numFmtId)) : custom(code));
      }
    },
    close: (name) => (isInCellStyles &&= name !== 'cellXfs'),
  });
  return (value, style) => {
    const shown = styles[style] ?? 'number';
    // A spreadsheet shows 15 digits, and the rest is the noise of its arithmetic.
    if (shown === 'number' || !(value >= 0 && value < 3e6))
      return String(Number(value.toPrecision(15)));
    const time = Math.round(value * DAY);
    if (shown === 'duration' || (shown === 'time' && value < 1)) return String(new TimeOfDay(time));
    return new Date((isFrom1904 ? EPOCH_1904 : EPOCH_1900) + time).toISOString();
  };
}

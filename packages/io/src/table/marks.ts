const words = (list: string): string[] => list.split(' ');

const YES = words(
  'x × ✓ ✔ ✔️ ☑ ✅ √ true t yes y wahr ja j vrai oui verdadero sí si vero sì verdadeiro sim waar ' +
    'sant sann sand tosi prawda tak pravda igaz doğru истина да 是',
);
const NO = words(
  '. - – — false f no n falsch nein faux non falso não onwaar nee falskt usann falsk nej nei ' +
    'epätosi fałsz nie nepravda hamis yanlış yanliş ложь нет 否 ☐',
);
const MARKS = new Map<string, boolean>([
  ['', false],
  ...YES.map((word) => [word, true] as const),
  ...NO.map((word) => [word, false] as const),
]);
const MISSING = new Set(['na', 'n/a', 'nan', 'null', '?']);
/** What a spreadsheet shows for a formula that failed, in English and in German. */
const ERROR = /^#(n\/a|nv|(div\/0|ref|value|num|null|spill|calc|wert|bezug|zahl)!|name\?)$/i;

/** True for a cross, false for its absence, and undefined for a cell that is not a mark. */
export function markOf(cell: string): boolean | undefined {
  const mark = MARKS.get(cell) ?? MARKS.get(cell.normalize('NFC').toLowerCase());
  return mark ?? (/^[01]([.,]0+)?$/.test(cell) ? cell[0] === '1' : undefined);
}

/** Whether a cell says that its value is not known. */
export function isMissing(cell: string): boolean {
  return (cell.length <= 4 && MISSING.has(cell.toLowerCase())) || isError(cell);
}

export function isError(cell: string): boolean {
  return cell[0] === '#' && ERROR.test(cell);
}

/** Whether a cell can stand in a column of marks. */
export function isMarkLike(cell: string): boolean {
  return markOf(cell) !== undefined || isMissing(cell);
}

/** Whether a cell holds a value. */
export const isFilled = (cell: string): boolean => cell !== '' && !isMissing(cell);

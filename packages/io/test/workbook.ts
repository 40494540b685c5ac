import { strToU8, zipSync } from 'fflate';

const NS =
  'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"';
export function workbook(sheets: Record<string, string>) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook ${NS}><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/s${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet ${NS}><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
export const sheetOf = (rows: unknown[][]) =>
  rows
    .map(
      (row, r) =>
        `<row r="${r + 2}">${row.map((cell, c) => `<c r="${'BCDE'[c]}${r + 2}"${typeof cell === 'string' ? ` t="inlineStr"><is><t>${cell}</t></is>` : `><v>${cell}</v>`}</c>`).join('')}</row>`,
    )
    .join('');

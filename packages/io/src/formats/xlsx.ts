// Excel's workbooks. They are known by their bytes, and workbook/ opens them.
import { ParseError } from '../parse-error.js';
import type { Format } from './format.js';

export const xlsx: Format = {
  summary: 'a workbook: its first visible sheet with data, or --sheet',
  async cut({ bytes }, reading) {
    if (!bytes) throw new ParseError('This is not an xlsx workbook. Leave out --from.');
    return (await import('../workbook/workbook.js')).workbookGrid(bytes, reading);
  },
};

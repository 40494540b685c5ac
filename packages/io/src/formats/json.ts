// Our own documents, and the JSON of other programs.
import { isPlainObject } from '@hassekit/set/internal';
import { documentOf } from '../json/document.js';
import { contextFields } from '../json/parts.js';
import type { Format } from './format.js';

export const json: Format = {
  summary: "ours, other FCA programs', records, or lists of items",
  look: ({ head }) => /^((\/\/|#).*\n\s*)*(\{\s*["}]|\[\s*[[{"\]])/.test(head),
  async read({ text }, reading) {
    const value = (await import('../json/split.js')).parseJsonOrLines(text, reading.limits);
    const isOwn = isPlainObject(value) && String(value.format).startsWith('hassekit.');
    return isOwn
      ? (await import('../json/stored.js')).readStored(value, reading.order)
      : (await import('../json/foreign.js')).readForeignJson(value, reading);
  },
  write: (context) => documentOf('context', contextFields(context)),
};

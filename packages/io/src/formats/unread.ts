// The formats that we know and do not read. Each is refused by its name, so that none is taken for a table.
import { ParseError } from '../parse-error.js';
import type { Look } from './format.js';

type Unread = readonly [start: RegExp, name: string, advice?: string];

const EXPORT = 'Save the table as CSV or xlsx.';
const UNPACK = 'Unpack it first; gzip alone is read as it is.';

/* eslint-disable no-control-regex */
const BINARY: readonly Unread[] = [
  [/^\xd0\xcf\x11\xe0/, 'an old or encrypted Excel workbook'],
  [/^PK\x03\x04.{26}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file'],
  [/^%PDF-/, 'a PDF document'],
  [/^PAR1[\0-\x1f]/, 'a Parquet file'],
  [/^(ARROW1\0|FEA1[\0-\x1f])/, 'an Arrow or Feather file'],
  [/^SQLite format 3\0/, 'an SQLite database'],
  [/^\$FL[23]@/, 'an SPSS data file'],
  [/^<stata_dta>/, 'a Stata data file'],
  [/^\0{12}\xc2\xea\x81\x60/, 'a SAS data set'],
  [/^(RD[XA][23]\n|X\n\0\0\0)/, 'an R data file'],
  [/^\x89HDF/, 'an HDF5 file'],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file'],
  [/^\x93NUMPY/, 'a NumPy array'],
  [/^\x80[\x04\x05]\x95/, 'a Python pickle'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture'],
  [
    /^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ])/s,
    'a compressed archive',
    UNPACK,
  ],
];
/* eslint-enable no-control-regex */

/** Matched against the text after any comment lines. */
const TEXT: readonly Unread[] = [
  [
    /^FormalContext \S.*\n/,
    'an rcft file of relational concept analysis',
    'Save one of its contexts as CSV or cxt.',
  ],
  [/^(<\?xml[^>]*>\s*)?<(!doctype html|html|table)\b/i, 'an HTML page'],
  [
    /^(<\?xml[^>]*>\s*)?<(graphml|gexf)\b/,
    'a graph in GraphML or GEXF',
    'Save its edges as CSV or DOT.',
  ],
  [/^(<\?xml[^>]*>\s*)?<conceptualSchema\b/, 'a ToscanaJ schema', 'Export a context as cxt.'],
  [/^(strict\s+)?(di)?graph\b[^\n,;]*\s*\{/i, 'a graph in DOT', 'Read it with "hassekit order".'],
  [/^\\(documentclass|begin\{(tabular|table|cxt))/, 'LaTeX'],
  [/^(--.*\n\s*)*(CREATE TABLE|INSERT INTO|DROP TABLE)\s/i, 'an SQL script'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Get the data with "git lfs pull".'],
  [/^([-+]?[\d.]+( \d+:[-+\d.e]+)+ ?\n){2}/, 'in LIBSVM format'],
  [
    /^(@.*\n)*((\d+ )+-1 )+-2\s/,
    'an SPMF file of sequences',
    'Only its files of itemsets are read.',
  ],
  [/^\{"extent":/, 'a list of concepts', 'Give the table that they came from.'],
];

function refuse(unread: Unread | undefined): void {
  if (unread)
    throw new ParseError(`This file is ${unread[1]}, which is not read. ${unread[2] ?? EXPORT}`);
}

export function refuseUnreadBytes(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  refuse(BINARY.find(([start]) => start.test(head)));
}

export function refuseUnreadText({ head }: Look): void {
  if (head.startsWith('%%MatrixMarket')) refuse([/^/, 'in Matrix Market format']);
  const start = head.replace(/^((#|%|\/\/).*\n\s*)*/, '').slice(0, 2000);
  refuse(TEXT.find(([pattern]) => pattern.test(start)));
}

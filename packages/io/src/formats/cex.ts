// ConExp's XML. Saved diagrams and rules reuse the element names, so only `Contexts` is read.
import { IndexLists, quote } from '@hassekit/set/internal';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { checkLimit } from '../limits.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';

/** An element: its children by name, its attributes after `@_`, and its text. */
type Element = { readonly [name: string]: Element[] | string | undefined };

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const children = (element: Element | undefined, ...path: string[]): Element[] =>
  path.reduce(
    (found: Element[], name) =>
      found.flatMap((one) => (Array.isArray(one[name]) ? (one[name] as Element[]) : [])),
    element ? [element] : [],
  );

function nameOf(element: Element): string {
  const [name] = children(element, 'Name');
  const verbatim = children(name, '#cdata').map((part) => part['#text'] ?? '');
  const text = String(name?.['#text'] ?? '').trim();
  return (
    text.replace(
      /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#x([\da-f]{1,6}));/gi,
      (whole, word, decimal, hex) => {
        const code = word ? NaN : decimal ? Number(decimal) : parseInt(hex, 16);
        return ENTITIES[word] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
      },
    ) + verbatim.join('')
  );
}

function parseXml(input: string, { limits }: Reading): Element {
  const text = input.trimStart();
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new ParseError('XML with a document type or entities of its own is not read.');
  let depth = 0;
  for (const [tag] of text.matchAll(/<\/|\/>|<[^?!]/g))
    checkLimit(limits, 'nesting', (depth += tag.includes('/') ? -1 : 1));
  const validity = XMLValidator.validate(text);
  if (validity !== true)
    throw new ParseError(
      `The XML is malformed: ${validity.err.msg}`,
      validity.err.line,
      validity.err.col,
    );
  try {
    return new XMLParser({
      ignoreAttributes: false,
      parseTagValue: false,
      processEntities: false,
      alwaysCreateTextNode: true,
      cdataPropName: '#cdata',
      maxNestedTags: limits.nesting + 1,
      isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
    }).parse(text) as Element;
  } catch (error) {
    throw new ParseError(`The XML cannot be read: ${(error as Error).message}`);
  }
}

export function readCex(text: string, reading: Reading): RawContext {
  const [context, ...others] = children(
    parseXml(text, reading),
    'ConceptualSystem',
    'Contexts',
    'Context',
  );
  if (!context)
    throw new ParseError(
      'This XML is not a ConExp file: it has no ConceptualSystem with a Context.',
    );
  if (others.length > 0) reading.notices.push(`Read the first of ${others.length + 1} contexts.`);
  const attributes = children(context, 'Attributes', 'Attribute');
  const numbers = new Map(attributes.map((attribute, i) => [attribute['@_Identifier'], i]));
  if (numbers.size < attributes.length)
    throw new ParseError('Two attributes have the same Identifier.');
  const objects = children(context, 'Objects', 'Object');
  const rows = objects.map((object) =>
    children(object, 'Intent', 'HasAttribute').map(({ '@_AttributeIdentifier': identifier }) => {
      const number = identifier === undefined ? undefined : numbers.get(identifier);
      if (number !== undefined) return number;
      throw new ParseError(
        `The object ${quote(nameOf(object))} has the attribute ${quote(identifier)}, which is not declared.`,
      );
    }),
  );
  return {
    objects: objects.map(nameOf),
    attributes: attributes.map(nameOf),
    rows: IndexLists.from(rows),
  };
}

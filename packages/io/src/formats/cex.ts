// ConExp's XML. Saved diagrams and rules reuse the element names, so only `Contexts` is read.
import { IndexLists, quote } from '@hassekit/set/internal';
import { checkLimit } from '../limits.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Format } from './format.js';
import { type Named, namesOf } from './named.js';

export const cex: Format = {
  summary: "ConExp's XML",
  look: ({ head }) => /^<[?!a-z]/i.test(head),
  read: async ({ text }, reading) => read(await parseXml(text, reading), reading),
  write: (context) => write(namesOf(context, 'cex', { hasLineBreaks: true })),
};

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

const children = (element: Element, ...path: string[]): Element[] =>
  path.reduce(
    (found, name) => found.flatMap((one) => one.children.filter((child) => child.name === name)),
    [element],
  );

const nameOf = (element: Element): string => children(element, 'Name')[0]?.text.trim() ?? '';

async function parseXml(text: string, { limits }: Reading): Promise<Element> {
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new ParseError('XML with a document type or entities of its own is not read.');
  const parser = new (await import('saxes')).SaxesParser();
  const open: Element[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const addText = (more: string): unknown => (open[open.length - 1].text += more);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open[open.length - 1].children.push(element);
    checkLimit(limits, 'nesting', open.push(element) - 1);
  });
  parser.on('closetag', () => open.pop());
  parser.on('error', ({ message }) => {
    // Older programs write control characters and HTML's entities in names. Those stay as they are.
    if (/undefined entity|disallowed character\./.test(message)) return;
    throw new ParseError(
      `The XML is malformed: ${message.replace(/^[\d:]+ /, '')}`,
      parser.line,
      parser.column,
    );
  });
  parser.write(text.trimStart()).close();
  return open[0];
}

function read(root: Element, reading: Reading): RawContext {
  const [context, ...others] = children(root, 'ConceptualSystem', 'Contexts', 'Context');
  if (!context)
    throw new ParseError(
      'This XML is not a ConExp file: it has no ConceptualSystem with a Context.',
    );
  if (others.length > 0) reading.notices.push(`Read the first of ${others.length + 1} contexts.`);
  const attributes = children(context, 'Attributes', 'Attribute');
  const numbers = new Map(attributes.map((attribute, i) => [attribute.attributes.Identifier, i]));
  if (numbers.size < attributes.length)
    throw new ParseError('Two attributes have the same Identifier.');
  const objects = children(context, 'Objects', 'Object');
  const rows = objects.map((object) =>
    children(object, 'Intent', 'HasAttribute').map(
      ({ attributes: { AttributeIdentifier: identifier } }) => {
        const number = identifier === undefined ? undefined : numbers.get(identifier);
        if (number !== undefined) return number;
        throw new ParseError(
          `The object ${quote(nameOf(object))} has the attribute ${quote(identifier)}, which is not declared.`,
        );
      },
    ),
  );
  return {
    objects: objects.map(nameOf),
    attributes: attributes.map(nameOf),
    rows: IndexLists.from(rows),
  };
}

const nameElement = (name: string): string =>
  `<Name>${name.replace(/[&<>\n\t]/g, (c) => `&#${c.charCodeAt(0)};`)}</Name>`;

function* write({ objects, attributes, rows }: Named): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<ConceptualSystem>\n  <Version MajorNumber="1" MinorNumber="0"/>\n';
  yield '  <Contexts>\n    <Context Identifier="0" Type="Binary">\n      <Attributes>\n';
  for (const [i, name] of attributes.entries())
    yield `        <Attribute Identifier="${i}">${nameElement(name)}</Attribute>\n`;
  yield '      </Attributes>\n      <Objects>\n';
  for (const [i, name] of objects.entries()) {
    const crosses = Array.from(
      rows.at(i),
      (attribute) => `<HasAttribute AttributeIdentifier="${attribute}"/>`,
    );
    yield `        <Object>${nameElement(name)}<Intent>${crosses.join('')}</Intent></Object>\n`;
  }
  yield '      </Objects>\n    </Context>\n  </Contexts>\n  <RecalculationPolicy Value="Clear"/>\n  <Lattices/>\n</ConceptualSystem>\n';
}

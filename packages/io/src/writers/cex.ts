import type { Named } from './named.js';

const nameElement = (name: string): string =>
  `<Name>${name.replace(/[&<>\n\t]/g, (c) => `&#${c.charCodeAt(0)};`)}</Name>`;

export function* writeCex({ objects, attributes, rows }: Named): Generator<string> {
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

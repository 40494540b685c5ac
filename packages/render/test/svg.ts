const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** The texts of a picture with their heights, as a reader of the SVG gets them. */
export const textsOf = (svg: string) =>
  [...svg.matchAll(/<text [^>]*?y="([^"]*)"[^>]*>(.*?)<\/text>/g)].map(([, y, text]) => ({
    y: Number(y),
    text: text.replace(/&(#?)(\w+);/g, (_, isCode, name) =>
      isCode ? String.fromCodePoint(Number(name)) : ENTITIES[name],
    ),
  }));

export const wordsOf = async (diagram) =>
  textsOf(await diagram.toSVG())
    .map(({ text }) => text)
    .sort();

export const AWKWARD = [
  'a"b',
  'back\\',
  '\\N\\n\\l',
  '<b>x</b>',
  '&amp; &',
  '!bang',
  '{a|b}',
  "it's",
  ']; n0 -> n1',
  'é€😀',
  '[5% of $x_1^2 #~]',
  '*--,,',
  'w'.repeat(1500),
];

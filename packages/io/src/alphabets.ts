// The letters that the users of each code page write. A wrong page still gives letters, but rare ones.

/** A block of two-byte codes: its first and last lead byte. */
type Leads = readonly [first: number, last: number];

/** The national standards put the few thousand characters of daily use in a block of their own. */
const COMMON_BLOCKS: Record<string, { leads: readonly Leads[]; leastTrail: number }> = {
  gb18030: { leads: [[0xb0, 0xd7]], leastTrail: 0xa1 },
  big5: { leads: [[0xa4, 0xc6]], leastTrail: 0x40 },
  'euc-kr': { leads: [[0xb0, 0xc8]], leastTrail: 0xa1 },
  'euc-jp': {
    leads: [
      [0xa1, 0xa5],
      [0xb0, 0xcf],
    ],
    leastTrail: 0xa1,
  },
  shift_jis: {
    leads: [
      [0x81, 0x83],
      [0x88, 0x98],
    ],
    leastTrail: 0x40,
  },
};

/** Polish; Czech and Slovak; Hungarian; Croatian and Slovene; Romanian. German letters go with each. */
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíĺľňóôŕřšťúůýž', 'áéíóőúű', 'čćđšž', 'ăâîşţ'].map(
  (own) => `${own}äöüß`,
);
/** Russian, Ukrainian and their neighbours; Serbian and Macedonian. */
const CYRILLIC = ['абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґў', 'абвгдежзиклмнопрстуфхцчшђјљњћџѓѕќ'];

/** The letters beyond ASCII of each group of languages. Lists of Western names mix many, so only Icelandic stands apart there. */
const ALPHABETS: Record<string, readonly string[]> = {
  'windows-1252': ['àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœšžµªº', 'áðéíóúýþæöø'],
  'windows-1250': CENTRAL,
  'iso-8859-2': CENTRAL,
  'windows-1251': CYRILLIC,
  'iso-8859-5': CYRILLIC,
  'windows-1257': ['āčēģīķļņšūž', 'ąčęėįšųūž', 'äõöüšž'],
  'windows-1254': ['âçğıİîöşûü'],
};

const known = new Map<string, Set<string>[]>();

function alphabetsOf(encoding: string): Set<string>[] {
  const block = COMMON_BLOCKS[encoding];
  if (!block)
    return (ALPHABETS[encoding] ?? []).map((small) => new Set(small + small.toUpperCase()));
  const bytes: number[] = [];
  for (const [first, last] of block.leads)
    for (let lead = first; lead <= last; lead++)
      // The space keeps a code that is not assigned from spoiling the next.
      for (let trail = block.leastTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  return [new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)))];
}

/** How many letters of `text` lie outside the alphabet of `encoding` that suits it best. Undefined if we know none. */
export function countRareLetters(text: string, encoding: string): number | undefined {
  const alphabets = known.get(encoding) ?? alphabetsOf(encoding);
  known.set(encoding, alphabets);
  if (alphabets.length === 0) return undefined;
  const letters = text.match(/[^\P{L}a-zA-Z]/gu) ?? [];
  return Math.min(...alphabets.map((own) => letters.filter((letter) => !own.has(letter)).length));
}

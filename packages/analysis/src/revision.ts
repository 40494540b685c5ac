// What outlives a change of a study's choices: its data, the results that came with it, and its places.
import type { Fields } from '@hassekit/io/internal';
import { changed, DATA_CHOICES, isSameChoice, type StudyChoices } from './choices.js';
import { partChoices } from './parts.js';
import type { Known, Source } from './sources.js';

type Name = keyof StudyChoices;

/** The choices that leave a stored lattice, stored rules and a hand-made layout as they are. */
const HARMLESS: readonly string[] = [
  'labels',
  'layout',
  'nest',
  'positions',
  'simplify',
  'sort',
  'target',
];

/** `source` under `changes`. `storedPlaces` gives those of a layout that came with a lattice. */
export function revised(
  { table, choices, known }: Required<Source>,
  changes: StudyChoices,
  storedPlaces: () => StudyChoices['positions'],
): { next: Source; keepsData: boolean } {
  const names = (Object.keys(changes) as Name[]).filter(
    (name) => !isSameChoice(changes[name], choices[name]),
  );
  const keepsData = !names.some((name) => decidesData(name, choices));
  const kept = {
    ...knownAfter(known, names, keepsData),
    page: pageAfter(known.page, changes, names, keepsData),
  };

  let { positions } = choices;
  if (changes.layout || !keepsData) {
    // A layout that is asked for takes the place of one that was made by hand.
    positions = undefined;
    kept.layout = undefined;
  } else if (known.layout && !kept.layout) {
    // A layout that was stored with a lattice outlives it, as places by intent.
    positions = storedPlaces();
  }
  return {
    next: { table, choices: changed(choices, { positions, ...changes }), known: kept },
    keepsData,
  };
}

/** Strategies are led by the target, and stop at the cut. */
function decidesData(name: Name, { strategies }: StudyChoices): boolean {
  const leads = strategies !== undefined && (name === 'target' || name === 'minSupport');
  return leads || (DATA_CHOICES as readonly Name[]).includes(name);
}

function knownAfter(known: Known, names: readonly Name[], keepsData: boolean): Known {
  if (names.every((name) => HARMLESS.includes(name))) return known;
  return keepsData ? { graded: known.graded, family: known.family } : {};
}

/**
 * What is left of the page's record after the choices of these `names` have changed. A choice overrides the
 * field of its name, a target the view, and a part all that hides it. With other attributes, only the rules that the user confirmed stay.
 */
function pageAfter(
  page: Fields | undefined,
  changes: StudyChoices,
  names: readonly string[],
  keepsData: boolean,
): Fields | undefined {
  if (!page) return undefined;
  if (!keepsData) return { accepted: page.accepted };
  // A choice that repeats the study's own still overrides the page.
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const stated = [...names, ...given.map(([name]) => name)];
  const asksForPart = partChoices(changes).some((name) => changes[name] !== false);
  const overridden = [
    ...stated,
    ...(stated.includes('target') ? ['view'] : []),
    ...(asksForPart ? ['view', 'drawn', 'focus'] : []),
  ];
  return Object.fromEntries(Object.entries(page).filter(([name]) => !overridden.includes(name)));
}

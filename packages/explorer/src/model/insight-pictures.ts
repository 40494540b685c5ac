// The diagrams of a table's groups, and of an explanation. Each shows as much as fits one screen.
import type { Study } from '@hassekit/analysis';
import {
  DESCRIBE_GROUP,
  type Overview,
  regionPoset,
  type RegionData,
  valuesOfTarget,
} from '@hassekit/analysis/internal';
import type { Concept } from '@hassekit/concepts';
import type { Neighbourhood } from '@hassekit/poset';
import { boundsOf, type NodeText, percent } from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import { laidOut, type Placing } from './places.js';
import type { Picture } from './state.js';

/** The room for a diagram on a laptop's screen, at a size that is still easy to read. */
const ROOM = { width: 960, height: 720 };
const MOST_LINES = 5;
const MOST_SHARES = 3;
/** A condition reads best on one line. */
const WRAP = 20;

/** The picture of the most items, out of `count`, that fits when it is laid out afresh. */
function largestFitting(
  count: number,
  placing: Placing,
  draw: (most: number, placing: Placing) => Picture,
): Picture {
  for (let most = count; ; most--) {
    const picture = draw(most, { layout: placing.layout, pins: {} });
    const { width, height } = boundsOf(picture.scene);
    if (most > 2 && (width > ROOM.width || height > ROOM.height)) continue;
    return (placing.pins[picture.key] ?? placing.kept?.[picture.key])
      ? draw(most, placing)
      : picture;
  }
}

const partOf = (most: number, count: number, noun: string): string =>
  most < count ? `${most} of the ${counted(count, noun)}` : `the ${counted(count, noun)}`;

export function groupsPicture(study: Study, overview: Overview, wanted: Placing): Picture {
  const groups = study.groups();
  const textOf = ({ element, successors }: Neighbourhood<Concept>): NodeText => {
    const names =
      successors.size === 0 ? [] : groups[DESCRIBE_GROUP](element, successors).map(String);
    const lines =
      names.length > MOST_LINES
        ? [...names.slice(0, MOST_LINES - 1), `and ${names.length - MOST_LINES + 1} more`]
        : names;
    const number = [...groups].findIndex(({ concept }) => concept.equals(element)) + 1;
    const count = successors.size === 0 ? `all ${grouped(element.size)}` : grouped(element.size);
    // Below another group, a name is one more condition, and no label of its own.
    const isNested = [...successors].some(
      (upper) => upper.size < overview.data.context.objects.size,
    );
    return {
      above: isNested && lines.length > 0 ? lines.with(0, `and ${lines[0]}`) : lines,
      below: [number > 0 ? `group ${number}: ${count}` : count],
      isCount: true,
      wrap: WRAP,
    };
  };
  return largestFitting(groups.size, wanted, (most, placing) => ({
    ...laidOut(
      {
        key: 'groups',
        poset: groups.outline(most),
        textOf,
        dataOf: (concept) => overview.dataOf(concept),
      },
      placing,
    ),
    legend: 'groups',
    minSupport: 0,
    note: `Shown: ${partOf(most, groups.size, 'group')}, with what they share.`,
  }));
}

export function explanationPicture(study: Study, wanted: Placing): Picture {
  const explanation = study.explanation();
  const values = valuesOfTarget(explanation);
  const count = explanation.rules.length;
  const textOf = ({ element, successors }: Neighbourhood<RegionData>): NodeText => {
    const { intent, count: size, shares } = element;
    const uppers = [...successors];
    const largest = [...shares.keys()]
      .filter((value) => shares[value] > 0)
      .sort((a, b) => shares[b] - shares[a]);
    return {
      above: intent.filter(
        (condition) => !uppers.some((upper) => upper.intent.includes(condition)),
      ),
      below: [
        counted(size, 'row'),
        ...largest
          .slice(0, MOST_SHARES)
          .map((value) => `${percent(shares[value])} ${values[value]}`),
      ],
      isCount: true,
      wrap: WRAP,
      shares,
    };
  };
  return largestFitting(Math.min(count, 12), wanted, (most, placing) => ({
    ...laidOut(
      {
        key: 'explanation',
        poset: regionPoset(explanation, most),
        textOf,
        dataOf: (region) => region,
      },
      placing,
    ),
    legend: 'explanation',
    values,
    minSupport: 0,
    note: `Shown: the conditions of ${partOf(most, count, 'rule')} for ${explanation.target}.`,
  }));
}

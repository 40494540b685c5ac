import { InputError } from '@hassekit/set';
import { quote, requireChoice } from '@hassekit/set/internal';
import type { LabelMode } from './labels.js';
import { type Layout, LAYOUTS } from './scene/arrange.js';
import { BLACK_AND_WHITE, COLOURS, type Palette } from './scene/shapes.js';
import { FONT_SIZE } from './scene/text.js';

/** The look of a diagram with round nodes and straight edges. */
export interface DiagramLook {
  /** What the nodes show. The default goes by size. */
  readonly labels?: LabelMode;
  /** How the nodes are placed. Default: `auto`. */
  readonly layout?: Layout;
  /** The size of the labels' text in pixels, where a usual edge has 70 or more. Default: 12. */
  readonly fontSize?: number;
  /** Whether to do without colour. */
  readonly blackAndWhite?: boolean;
}

export const paletteOf = ({ blackAndWhite }: DiagramLook): Palette =>
  blackAndWhite ? BLACK_AND_WHITE : COLOURS;

export function arrangementOf({ layout = 'auto', fontSize = FONT_SIZE }: DiagramLook): {
  layout: Layout;
  fontSize: number;
} {
  if (!(typeof fontSize === 'number' && fontSize >= 1 && fontSize <= 200))
    throw new InputError(`The font size must be from 1 to 200, not ${quote(fontSize)}.`);
  return { layout: requireChoice(layout, LAYOUTS, 'layout'), fontSize };
}

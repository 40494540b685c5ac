import { sliceColour } from '@hassekit/render/internal';
import { printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import type { Picture } from '../model/state.js';

const attribute = <span class="key">attribute</span>;

const LEGENDS: Record<Picture['legend'], VNode> = {
  reduced: (
    <>
      Each circle is a concept, and each name is written once. An {attribute} holds for its concept
      and all below it; an <i>object</i> belongs to its concept and all above it. So follow the
      lines upwards from an object to collect its attributes. Nothing is missing from a circle with
      no name.
    </>
  ),
  counts: (
    <>
      Each circle is a concept, with its <i>number of objects</i>. An {attribute} is written once,
      and holds for its concept and all below it. So follow the lines upwards from a concept to
      collect its attributes.
    </>
  ),
  attributes: (
    <>
      Each circle is a concept. An {attribute} is written once, and holds for its concept and all
      below it.
    </>
  ),
  full: (
    <>
      Each circle is a concept, with every {attribute} and every <i>object</i> that it has.
    </>
  ),
  degrees: (
    <>
      Each circle is a concept. It has an {attribute} to the greatest degree that you meet by going
      up from it, and an <i>object</i> to the greatest degree that you meet by going down. A name
      with no number has the degree 1.
    </>
  ),
  groups: (
    <>
      Each circle stands for the objects that have every {attribute} written at it and on the lines
      above it, with their <i>number</i>. Groups that hang from one circle have its attributes in
      common.
    </>
  ),
  explanation: (
    <>
      Each circle stands for the rows that meet every <span class="key">condition</span> written at
      it and on the lines above it. Its colours are the shares of
    </>
  ),
  intents: (
    <>
      Each circle is a concept, with every {attribute} that it has and its <i>number of objects</i>.
    </>
  ),
  nested: (
    <>
      Each large circle is a concept of the outer columns, and holds the diagram of the others,
      which is named in the top one. A filled place is a concept; a faint one is none, and so shows
      a rule.
    </>
  ),
  order: <>Each circle is an element. It is above all that you reach by going down from it.</>,
  none: <>Each circle is a concept. Lines lead down to concepts with fewer objects.</>,
  focus: (
    <>
      The concept in the middle shows every {attribute} that it has. Each neighbour shows what it
      lacks or adds, and its <i>number of objects</i>. Choose one to walk there.
    </>
  ),
};

export function Legend({ picture: { legend, values = [] } }: { picture: Picture }): VNode {
  return (
    <p class="legend soft">
      {LEGENDS[legend]}
      {values.map((value, slice) => (
        <>
          {' '}
          <svg width="10" height="10" aria-hidden="true">
            <circle cx="5" cy="5" r="5" fill={sliceColour(slice)} />
          </svg>{' '}
          {printable(value)}
        </>
      ))}
    </p>
  );
}

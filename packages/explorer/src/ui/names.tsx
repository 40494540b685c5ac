import { grouped, nameList, printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly numbers: readonly number[];
  readonly names: readonly string[];
  readonly most?: number;
  readonly ifEmpty?: string;
}

/** Some names between commas. A long list is cut, with a button for the rest. */
export function Names({ numbers, names, most = 30, ifEmpty = 'none' }: Props): VNode {
  const [isWhole, setWhole] = useState(false);
  if (numbers.length === 0) return <span class="soft">{ifEmpty}</span>;
  const shown = isWhole || numbers.length <= most + 1 ? numbers : numbers.slice(0, most);
  const showAll = (event: Event): void => {
    event.stopPropagation();
    setWhole(true);
  };
  return (
    <>
      {printable(nameList(shown.map((number) => names[number])))}{' '}
      {shown !== numbers && (
        <button class="link" onClick={showAll}>
          and {grouped(numbers.length - most)} more
        </button>
      )}
    </>
  );
}

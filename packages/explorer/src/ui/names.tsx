import { grouped, nameList, printable } from '@hassekit/set/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly names: readonly string[];
  readonly most?: number;
  readonly ifEmpty?: string;
}

/** Some names between commas. A long list is cut, with a button for the rest. */
export function Names({ names, most = 30, ifEmpty = 'none' }: Props): VNode {
  const [isWhole, setWhole] = useState(false);
  if (names.length === 0) return <span class="soft">{ifEmpty}</span>;
  const shown = isWhole || names.length <= most + 1 ? names : names.slice(0, most);
  const showAll = (event: Event): void => {
    event.stopPropagation();
    setWhole(true);
  };
  return (
    <>
      {printable(nameList(shown))}
      {shown !== names && ' '}
      {shown !== names && (
        <button class="link" onClick={showAll}>
          and {grouped(names.length - most)} more
        </button>
      )}
    </>
  );
}

// The small controls that several parts of the page use.
import { printable } from '@hassekit/set/internal';
import type { ComponentChildren, JSX, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

interface FieldProps extends Pick<JSX.InputHTMLAttributes, 'placeholder' | 'class' | 'type'> {
  readonly label: string;
  readonly value: string;
  /** Whether it takes the focus when it appears. */
  readonly isFocused?: boolean;
  /** Whether each key counts, and not only Enter or leaving it. */
  readonly isLive?: boolean;
  onCommit(text: string): void;
}

/** A line of text. What is being typed survives when the page is drawn again. */
export function Field({ label, value, isFocused, isLive, onCommit, ...rest }: FieldProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const element = input.current as HTMLInputElement;
    if (!isLive || document.activeElement !== element) element.value = value;
  }, [value]);
  useLayoutEffect(() => {
    if (isFocused) input.current?.select();
    if (isFocused) input.current?.focus({ preventScroll: true });
  }, []);
  const commit = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void =>
    onCommit(currentTarget.value);
  return (
    <input
      type="text"
      {...rest}
      ref={input}
      aria-label={label}
      {...(isLive ? { onInput: commit } : { onChange: commit })}
    />
  );
}

interface ChooserProps<V> {
  readonly label: string;
  /** Whether the label is only for screen readers. */
  readonly isBare?: boolean;
  readonly value: V;
  readonly options: readonly (readonly [value: V, text: string])[];
  onChoose(value: V): void;
}

export function Chooser<V>({ label, isBare, value, options, onChoose }: ChooserProps<V>): VNode {
  const select = (
    <select
      aria-label={label}
      value={options.findIndex(([own]) => own === value)}
      onChange={({ currentTarget }) => onChoose(options[Number(currentTarget.value)][0])}
    >
      {options.map(([, text], i) => (
        <option value={i}>{printable(text)}</option>
      ))}
    </select>
  );
  return isBare ? (
    select
  ) : (
    <label>
      {label} {select}
    </label>
  );
}

/** Options that are shown as they are called. */
export const named = <V extends string>(names: Iterable<V>): [V, string][] =>
  Array.from(names, (name) => [name, name]);

export function Tick({
  label,
  isBare,
  isChecked,
  onChange,
}: {
  label: string;
  isBare?: boolean;
  isChecked: boolean;
  onChange(isChecked: boolean): void;
}): VNode {
  const box = (
    <input
      type="checkbox"
      aria-label={label}
      checked={isChecked}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  );
  return isBare ? (
    box
  ) : (
    <label>
      {box} {printable(label)}
    </label>
  );
}

/** A button that opens a box. A click elsewhere, Escape, or a click on one of its `.item`s closes that. */
export function Menu({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  useEffect(() => {
    const onClick = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node) || (target as Element).closest('.item')) close();
    };
    addEventListener('click', onClick, true);
    return () => removeEventListener('click', onClick, true);
  }, []);
  return (
    <details class="menu" ref={menu} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <summary class="button" role="button">
        {title}
      </summary>
      <div class="box">{children}</div>
    </details>
  );
}

/** `names` with or without one of them, in the order of `all`. */
export function toggled(
  all: readonly string[],
  names: readonly string[],
  name: string,
  isIn: boolean,
): string[] {
  const chosen = new Set(names);
  return all.filter((one) => (one === name ? isIn : chosen.has(one)));
}

import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

const GAP = 8;
/** With less room beside the panels, as on a phone, a message stays at the foot of the screen. */
const LEAST_ROOM = 320;

/** The top of a control in the side panels, and the left edge of those. */
function placeOf(control: Element): { top: number; left: number } | undefined {
  const side = control.closest('.side')?.getBoundingClientRect();
  if (!side || side.left < LEAST_ROOM) return undefined;
  return { top: control.getBoundingClientRect().top, left: side.left };
}

/** Shows each new `message` level with the control that was used last, if that is in the side panels. */
export function BesideControl({
  message,
  children,
}: {
  message: string | undefined;
  children: ComponentChildren;
}): VNode {
  const box = useRef<HTMLDivElement>(null);
  // The place is noted early, since an editor may have closed by the time that its text is refused.
  const place = useRef<ReturnType<typeof placeOf>>(undefined);
  useEffect(() => {
    const controller = new AbortController();
    const note = ({ target }: Event): void => {
      if (target instanceof Element && !box.current?.contains(target))
        place.current = placeOf(target);
    };
    for (const type of ['focusin', 'pointerdown'])
      addEventListener(type, note, { capture: true, signal: controller.signal });
    // In a window of another size the place is wrong, and the foot of the screen will do.
    const forget = (): void => {
      place.current = undefined;
      box.current?.removeAttribute('style');
    };
    addEventListener('resize', forget, { signal: controller.signal });
    return () => controller.abort();
  }, []);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    element.removeAttribute('style');
    if (!message || !place.current) return;
    const { top, left } = place.current;
    const { style } = element;
    style.position = 'fixed';
    style.right = `${document.documentElement.clientWidth - left + GAP}px`;
    style.maxWidth = `min(30rem, ${left - 2 * GAP}px)`;
    const lowest = innerHeight - element.offsetHeight - GAP;
    style.top = `${Math.max(GAP, Math.min(top - GAP, lowest))}px`;
  }, [message]);
  return (
    <div ref={box} class="beside">
      {children}
    </div>
  );
}

import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const GAP = 8;
/** With less room beside the panels, as on a phone, a message stays at the foot of the screen. */
const LEAST_ROOM = 320;

/** Shows `children` level with the control in the side panels that was used last, and clear of those panels. */
export function BesideControl({ children }: { children: ComponentChildren }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const control = document.activeElement;
    const side = control?.closest('.side')?.getBoundingClientRect();
    if (!box.current || !control || !side || side.left < LEAST_ROOM) return;
    const { style } = box.current;
    style.position = 'fixed';
    style.right = `${document.documentElement.clientWidth - side.left + GAP}px`;
    style.maxWidth = `min(30rem, ${side.left - 2 * GAP}px)`;
    const lowest = innerHeight - box.current.offsetHeight - GAP;
    style.top = `${Math.max(GAP, Math.min(control.getBoundingClientRect().top - GAP, lowest))}px`;
  }, []);
  return (
    <div ref={box} class="beside">
      {children}
    </div>
  );
}

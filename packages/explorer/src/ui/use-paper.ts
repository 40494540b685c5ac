import { useEffect, useState } from 'preact/hooks';

/** True while the page is printed, and where it is made with no browser. */
export function useIsOnPaper(): boolean {
  const [isOnPaper, setOnPaper] = useState(typeof document === 'undefined');
  useEffect(() => {
    const controller = new AbortController();
    addEventListener('beforeprint', () => setOnPaper(true), { signal: controller.signal });
    addEventListener('afterprint', () => setOnPaper(false), { signal: controller.signal });
    return () => controller.abort();
  }, []);
  return isOnPaper;
}

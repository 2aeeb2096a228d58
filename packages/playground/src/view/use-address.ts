import { useLayoutEffect, useRef } from 'preact/hooks';
import { linkTo } from '../scene/link';
import type { Scene } from '../scene/scene';

/** Browsers refuse a page that rewrites its address on every frame. */
const LEAST_GAP_MS = 300;

/**
 * Keeps the scene in the address bar, during playback too.
 * @param onVisit Gets the fragment of an address that the visitor goes to.
 * @returns A function that adds a scene to the history, so that Back returns to the present one.
 */
export function useAddress(scene: Scene, onVisit: (fragment: string) => void) {
  const writtenAt = useRef(-Infinity);

  function write(): void {
    history.replaceState(null, '', linkTo(scene));
    writtenAt.current = performance.now();
  }

  useLayoutEffect(() => {
    const timer = setTimeout(
      write,
      Math.max(0, writtenAt.current + LEAST_GAP_MS - performance.now()),
    );
    function follow(): void {
      clearTimeout(timer);
      onVisit(location.hash);
    }
    // Unlike `hashchange`, it comes before the timer could write over the new address.
    addEventListener('popstate', follow);
    // A click on the address bar takes the focus from the page.
    addEventListener('blur', write);
    return () => {
      clearTimeout(timer);
      removeEventListener('popstate', follow);
      removeEventListener('blur', write);
    };
  }, [scene]);

  return (next: Scene): void => {
    write();
    history.pushState(null, '', linkTo(next));
  };
}

import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A ref, and the size in pixels of the element that it is given to. */
export function useSize<Target extends Element>() {
  const ref = useRef<Target>(null);
  const [size, setSize] = useState({ width: 500, height: 150 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}

declare module 'box-intersect' {
  /** It stops if `visit` returns anything. */
  export default function boxIntersect(
    boxes: ArrayLike<number>[],
    visit: (a: number, b: number) => void,
  ): void;
}

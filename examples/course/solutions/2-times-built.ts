/**
 * Insertion `t` builds the last `t & -t` items, since that is its lowest 1 bit. So the next build
 * to take the same items is the one that carries out of that bit.
 */
export function timesBuilt(item: number, n: number): number {
  let times = 0;
  for (let t = item; t <= n; t += t & -t) times++;
  return times;
}

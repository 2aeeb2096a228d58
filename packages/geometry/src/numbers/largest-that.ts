/** The largest size below 2^30 that `fits`, or 0. Whatever is smaller than a fit must fit too. */
export function largestThat(fits: (n: number) => boolean): number {
  let largest = 0;
  for (let step = 2 ** 29; step > 0; step >>= 1) if (fits(largest + step)) largest += step;
  return largest;
}

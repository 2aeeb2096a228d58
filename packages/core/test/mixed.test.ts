// A short run of what `npm run soak` does for as long as it is asked to.

import { runMixed } from './mixed/model';
import { SUBJECTS } from './mixed/subjects';

const runsOf = (name) => (name === 'list' ? 24 : /^list|^kdTree/.test(name) ? 8 : 1);

test.each(Object.keys(SUBJECTS))('every operation under random options: %s', async (name) => {
  for (let seed = 1; seed <= runsOf(name); seed++) await runMixed(name, seed, 1000);
});

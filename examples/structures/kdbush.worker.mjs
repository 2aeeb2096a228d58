import { serveBuilds } from '@dyn/worker';
import KDBush from 'kdbush';

serveBuilds((numbers) => {
  const index = new KDBush(numbers.length / 2);
  for (let i = 0; i < numbers.length; i += 2) index.add(numbers[i], numbers[i + 1]);
  return index.finish().data;
});

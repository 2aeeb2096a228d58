// A workshop plans a week's chairs (x) and tables (y). Constraints come and go, and each is ax + by ≤ c.
import { dynamize } from '@dyn/core';
import { halfPlanes } from '@dyn/planar';

interface Limit {
  perChair: number;
  perTable: number;
  available: number;
}

const limits = dynamize(
  halfPlanes({ halfPlane: (limit: Limit) => [limit.perChair, limit.perTable, limit.available] }),
);

/** Draws the plans that meet every limit, with tables rising and chairs to the right. */
function show(title: string): void {
  console.log(title);
  for (let tables = 5; tables >= 0; tables--) {
    const row = Array.from({ length: 13 }, (_, chairs) =>
      limits.query.contains([chairs, tables]) ? '#' : '.',
    );
    console.log(`  ${tables} ${row.join(' ')}`);
  }
}

limits.set('timber', { perChair: 1, perTable: 3, available: 15 });
limits.set('hours', { perChair: 2, perTable: 2, available: 18 });
limits.set('storage', { perChair: 1, perTable: 1, available: 11 });
show('Timber and hours are short. Storage is no limit yet.');

limits.delete('hours');
limits.set('orders', { perChair: -1, perTable: 0, available: -2 });
show('Overtime uncovers the limit on storage, and two chairs are on order.');

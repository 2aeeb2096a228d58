// `within` squares a gap, so one whose square is 0 is no gap. Next to 0, such a gap can be told.
import { times } from '@dyn/conformance';
import { UNDERFLOWING_GAP } from '../src/gauges/flat';
import { expectPairsBetween, FLAT, indexOf, straight } from './model';

test.each([0, 1, 2, 3])('boxes touch if only side %i is next to 0', (side) => {
  const [axis, sign] = [side % 2, side < 2 ? -1 : 1];
  const boxesOver = (...ends) => {
    const [low, high] = ends.map((x) => sign * x).sort((a, b) => a - b);
    const corner = (x, y) => (axis === 0 ? [x, y] : [y, x]);
    const box = (id) => ({ id, min: corner(low, 3 * id + 1), max: corner(high, 3 * id + 2) });
    return indexOf(FLAT.rTree(2), times(5, box)).compact();
  };
  // Their distance rounds to the widest such gap, though a side plus that gap falls short.
  const [first, second] = [boxesOver(-1, -UNDERFLOWING_GAP), boxesOver(1e-200, 1)];
  expect(expectPairsBetween(first, second, 0, (a, b) => straight(a, b) === 0)).toBe(5);
});

import { describeMoves, expectRightAnswers, OneBlock, seededRandom, times } from '@dyn/conformance';
import { checks, structure } from './model';

describeMoves('geoTree', { structure, itemAt: (id, at) => ({ id, at }), checks });

test('a block over the globe opens from its layout, and takes moves across the antimeridian', () => {
  const random = seededRandom(1);
  const places = times(500, (id) => ({ id, at: [179 + 2 * random(), 180 * random() - 90] }));
  const built = new OneBlock(structure, places);
  for (let row = 0; row < 150; row++) built.delete(row);
  const opened = OneBlock.open(structure, built.save());
  const mirrored = (row) =>
    opened.move(row, [360 - opened.itemIn(row).at[0], opened.itemIn(row).at[1]]);
  expect(times(350, mirrored).filter(Boolean).length).toBeGreaterThan(10);
  expectRightAnswers(checks, opened.ask, opened.live, random, 20);
});

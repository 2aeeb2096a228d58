// Examples whose output is too long for the manual, which tests the output that it shows.
import { runExample } from './support';

test('the workshop draws the plans that its constraints allow', () => {
  expect(runExample('examples/feasible-region.ts')).toBe(`\
Timber and hours are short. Storage is no limit yet.
  5 # . . . . . . . . . . . .
  4 # # # # . . . . . . . . .
  3 # # # # # # # . . . . . .
  2 # # # # # # # # . . . . .
  1 # # # # # # # # # . . . .
  0 # # # # # # # # # # . . .
Overtime uncovers the limit on storage, and two chairs are on order.
  5 . . . . . . . . . . . . .
  4 . . # # . . . . . . . . .
  3 . . # # # # # . . . . . .
  2 . . # # # # # # # # . . .
  1 . . # # # # # # # # # . .
  0 . . # # # # # # # # # # .
`);
});

import { countOf, makeDots } from '../harness/data';
import type { Meter } from '../harness/meter';
import { newKdIndex } from '../harness/point-indexes';
import { measureStalls } from '../harness/point-measures';
import { runSuite } from '../harness/suite';

await runSuite(({ size = 1e6 }) => {
  const under = (method: 'worst-case' | 'logarithmic') => (meter: Meter) =>
    measureStalls(meter, () => newKdIndex({ method }), makeDots(size));
  return [
    {
      label: `kdTree: ${countOf(size)} uniform points grow, move and drain`,
      contenders: { 'worst-case': under('worst-case'), logarithmic: under('logarithmic') },
      rounds: 3,
      targets: [
        {
          measure: 'longest recurring update',
          ours: 'worst-case',
          against: 'logarithmic',
          times: 300,
        },
      ],
    },
  ];
});

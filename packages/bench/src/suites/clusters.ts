// A live map of points near the world's cities: clusters beside supercluster, and heat maps beside a
// plain loop over the items.

import { findChromium, hostsAtHand } from '../frames/hosts';
import { countOf, makeDots } from '../harness/data';
import { inPage } from '../harness/in-page';
import { bytesInUse, type Meter } from '../harness/meter';
import { runSuite, type Case } from '../harness/suite';
import { LOADING, MOVING } from '../maps/clusters';
import { HEAT_OF_ALL, HEAT_OF_FEW } from '../maps/heat';
import { measure, type Task } from '../maps/measure';
import type { Figures } from '../maps/timing';

const measureInChromium = ({ places, ...task }: Task): Promise<Figures> =>
  inPage(findChromium(), new URL('../maps/measure.mjs', import.meta.url), async (page) => {
    // As an argument, they would take longer to send than to measure.
    await page.route('**/places', (route) => route.fulfill({ body: Buffer.from(places.buffer) }));
    return page.evaluate(
      async ([program, task]) => {
        const places = new Float64Array(await (await fetch('/places')).arrayBuffer());
        return (await import(program)).measure({ ...task, places });
      },
      ['/program.js', task] as const,
    );
  });

/** Scattering takes a few points past the antimeridian, which a plane knows nothing of. */
function placesNearCities(size: number): Float64Array {
  const places = new Float64Array(2 * size);
  for (const { id, x, y } of makeDots(size, 'city')) {
    places.set([x - 360 * Math.round(x / 360), y], 2 * id);
  }
  return places;
}

function casesOf(place: string, size: number): Case[] {
  const caseOf = (drawing: Task['drawing'], names: string[]) => {
    const play = (contender: string) => async (meter: Meter) => {
      const task = { drawing, contender, places: placesNearCities(size) };
      const figures = place === 'Node' ? measure(task, bytesInUse) : await measureInChromium(task);
      for (const [name, { value, unit, digest }] of Object.entries(figures)) {
        meter.record(name, value, unit);
        if (digest !== undefined) meter.agree(name, digest);
      }
    };
    return {
      label: `${place}: ${drawing} of ${countOf(size)} points`,
      contenders: Object.fromEntries(names.map((name) => [name, play(name)])),
    };
  };
  return [
    {
      ...caseOf('clusters', ['dyn', 'supercluster']),
      targets: [
        { measure: MOVING, ours: 'dyn', against: 'supercluster', times: 100 },
        { measure: LOADING, ours: 'dyn', against: 'supercluster', times: 5 },
      ],
    },
    {
      ...caseOf('heat maps', ['kdTree', 'geoTree', 'plain loop']),
      targets: ['kdTree', 'geoTree'].flatMap((ours) => [
        { measure: HEAT_OF_ALL, ours, against: 'plain loop', times: 1 },
        { measure: HEAT_OF_FEW, ours, against: 'plain loop', times: 10 },
      ]),
    },
  ];
}

await runSuite(({ size }) =>
  hostsAtHand().flatMap(({ place }) =>
    (size ? [size] : [200_000, 1_000_000]).flatMap((n) => casesOf(place, n)),
  ),
);

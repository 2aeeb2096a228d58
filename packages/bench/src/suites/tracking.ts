// Pairs that begin and end: a tracker against lists kept by hand, and against a join with no events.

import { dynamize } from '@dyn/core';
import { forEachPair, trackPairs } from '@dyn/join';
import { percentile } from '@dyn/latency';
import { rTree } from '@dyn/r-tree';
import RBush from 'rbush';
import { countOf, times, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite, type Case } from '../harness/suite';
import { timeOf } from '../maps/timing';
import { Swarm } from '../pairs/swarm';

interface Body extends Window {
  id: number;
}

interface Listener {
  begin(a: Body, b: Body): void;
  end(a: Body, b: Body): void;
}

/** Returns a frame, which has `move` put each mover in its new place. */
type Contender = (
  bodies: Body[],
  move: (body: Body) => void,
  listener: Listener,
) => (movers: Body[]) => void;

function indexOf(bodies: Body[]) {
  const box = (body: Body) => [body.minX, body.minY, body.maxX, body.maxY];
  return dynamize(rTree({ box })).load(bodies, (body) => body.id);
}

const tracker: Contender = (bodies, move, listener) => {
  const index = indexOf(bodies);
  const pairs = trackPairs(index, listener);
  return (movers) => {
    movers.forEach(move);
    if (movers.length === bodies.length) index.refresh({ defer: true });
    else for (const body of movers) index.set(body.id, body);
    pairs.update();
  };
};

const plainJoin: Contender = (bodies, move) => {
  const index = indexOf(bodies);
  return (movers) => {
    movers.forEach(move);
    forEachPair(index.refresh({ defer: true }), () => {});
  };
};

/** Each body has a list of those that it touches. */
const rbushWithLists: Contender = (bodies, move, { begin, end }) => {
  const tree = new RBush<Body>().load(bodies);
  const around = (body: Body) => tree.search(body).filter((other) => other !== body);
  const lists = bodies.map(around);
  return (movers) => {
    for (const body of movers) {
      tree.remove(body);
      move(body);
      tree.insert(body);
    }
    for (const body of movers) {
      const [before, now] = [lists[body.id], around(body)];
      for (const other of before) {
        if (now.includes(other)) continue;
        const list = lists[other.id];
        list[list.indexOf(body)] = list[list.length - 1];
        list.pop();
        end(body, other);
      }
      for (const other of now) {
        if (before.includes(other)) continue;
        lists[other.id].push(body);
        begin(body, other);
      }
      lists[body.id] = now;
    }
  };
};

/** As many frames again come first, to warm up. The bodies take turns to move. */
function measure(contender: Contender, size: number, moving: number, frames: number) {
  return (meter: Meter) => {
    const swarm = new Swarm(size, { shape: 'boxes', spread: 'even' });
    const { numbers } = swarm;
    const move = (body: Body) => {
      body.minX = numbers[4 * body.id];
      body.minY = numbers[4 * body.id + 1];
      body.maxX = numbers[4 * body.id + 2];
      body.maxY = numbers[4 * body.id + 3];
    };
    const bodies = times(size, (id) => ({ id, minX: NaN, minY: NaN, maxX: NaN, maxY: NaN }));
    bodies.forEach(move);
    let digest = 0;
    const play = contender(bodies, move, {
      begin: (a, b) => (digest += a.id + b.id),
      end: (a, b) => (digest += 2 * (a.id + b.id)),
    });
    play([]);
    digest = 0;
    const spent = times(2 * frames, (frame) => {
      if ((frame * moving) % size === 0) swarm.advance();
      const movers = times(moving, (i) => bodies[(frame * moving + i) % size]);
      return timeOf(() => play(movers));
    });
    const timed = Float64Array.from(spent.slice(frames)).sort();
    meter.record('median frame', percentile(timed, 0.5), 'ms');
    meter.record('mean frame', timed.reduce((a, b) => a + b) / frames, 'ms');
    if (contender !== plainJoin) meter.agree('events', digest);
  };
}

await runSuite(({ size = 1e5 }): Case[] => {
  const few = Math.ceil(size / 100);
  return [
    {
      label: `1% of ${countOf(size)} boxes move`,
      contenders: {
        trackPairs: measure(tracker, size, few, 150),
        'rbush with lists': measure(rbushWithLists, size, few, 150),
      },
      targets: [
        { measure: 'mean frame', ours: 'trackPairs', against: 'rbush with lists', times: 2 },
      ],
      rounds: 3,
    },
    {
      label: `All of ${countOf(size)} boxes move`,
      contenders: {
        trackPairs: measure(tracker, size, size, 30),
        forEachPair: measure(plainJoin, size, size, 30),
      },
      targets: [{ measure: 'mean frame', ours: 'trackPairs', against: 'forEachPair', times: 0.4 }],
      rounds: 3,
    },
  ];
});

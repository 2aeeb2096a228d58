import { checkAgainstScan, describeAgainstScan, describeMapBehaviour } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { itemOf, listModel, listStructure } from './structures';

const variants = {
  'a resumable build': ['mergeSteps'],
  'a resumable merge': [],
  'a merge and no dummies': ['deleteAsDummy'],
  'a build in one call': ['buildSteps', 'mergeSteps'],
};

for (const [name, without] of Object.entries(variants)) {
  describeAgainstScan(name, listStructure({ without }), listModel, { runs: 15 });
}

describe('trade-offs and caps against a linear scan', () => {
  const cases = ['worst-case', 'logarithmic', 'full-rebuild'].flatMap((method) =>
    ['dummy', 'ghost', 'rebuild'].flatMap((deletion) =>
      [
        { tradeOff: { favor: 'queries', base: 3 } },
        { tradeOff: { favor: 'updates', base: 3 }, maxBlockSize: 20 },
        { maxBlockSize: 1 },
        { maxBlockSize: 7, bufferSize: 5 },
      ].map((options) => ({ method, deletion, bufferSize: 1, pace: 1, ...options })),
    ),
  );
  test.each(cases)('%j', (options) => {
    const onCall = (name, records) => {
      if (name !== 'build' && name !== 'merge') return;
      if (records.length === 0 || records.length > options.maxBlockSize)
        throw new Error('bad size');
    };
    const structure = listStructure({ onCall, without: [] });
    checkAgainstScan(() => dynamize(structure, options), listModel, { runs: 6 });
  });
});

const prepare = ({ id, value }) => ({ id, value: value.valueOf() });
describeMapBehaviour('a plain structure', () => dynamize({ ...listStructure(), prepare }), itemOf, [
  null,
  {},
]);

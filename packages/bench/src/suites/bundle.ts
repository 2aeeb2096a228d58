import { bundleKdTree } from '../harness/bundle';
import { runSuite } from '../harness/suite';

const measure = 'minified and gzipped';

await runSuite(() => [
  {
    label: 'dynamize and kdTree, bundled for a browser',
    contenders: {
      dyn: (meter) => meter.record(measure, bundleKdTree(import.meta.dirname).kilobytes, 'kB'),
    },
    targets: [{ measure, ours: 'dyn', atMost: 26.7 }],
  },
]);

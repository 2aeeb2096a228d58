import { describeFlatData } from '@dyn/conformance';
import { rTree } from '@dyn/r-tree';
import { checks } from './model';

describeFlatData('rTree', {
  structureIn: (dimensions, options) => rTree({ dimensions, box: ({ box }) => box, ...options }),
  itemAt: (id, at) => ({ id, at, box: [...at, ...at.map((x) => x + 0.25)] }),
  checks,
  arrays: ['rowBoxes', 'nodeBoxes', 'splits', 'live'],
  hasSplit: true,
});

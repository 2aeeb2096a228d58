import { counts, lists } from '@dyn/conformance';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';

// Linear scans, over items of the form { id, ends }.

export const intervals = segmentTree({ interval: (item) => item.ends });
export const rectangles = rectangleTree({ box: (item) => item.ends });

export const itemsWith = (allEnds) => allEnds.map((ends, id) => ({ id, ends }));

const meets = ({ ends }, low, high = low) => low <= high && ends[0] <= high && ends[1] >= low;
const holds = ({ ends }, [x, y]) => ends[0] <= x && x <= ends[2] && ends[1] <= y && y <= ends[3];

export const intervalChecks = { stab: lists(meets), count: counts(meets), overlap: lists(meets) };
export const rectangleChecks = { stab: lists(holds), count: counts(holds) };

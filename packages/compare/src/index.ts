export { compare } from './run/compare';
export type {
  Comparison,
  Frames,
  Machine,
  MethodResult,
  Recommendation,
  Series,
  Spread,
} from './run/comparison';
export { CompareError, type CompareErrorCode } from './common/errors';
export { readDataset, type Dataset, type ReadOptions, type SkippedRow } from './run/dataset';
export type { CompareOptions, Progress } from './run/options';
export { htmlReport } from './report/html';
export { terminalProgress, terminalReport } from './report/terminal';
export type { Phase, WorkloadName } from './run/workload';
export type { Method } from './subjects/methods';
export type { Subject } from './subjects/subject';

// For measurements of your own.
export { measureLatency, percentile, type Latency } from '@dyn/latency';
export { seededRandom, shuffled, type Random } from '@dyn/geometry';

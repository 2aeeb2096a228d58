export { measureLatency, percentile, type Latency } from './latency';
export { seededRandom, shuffled, type Random } from './random';

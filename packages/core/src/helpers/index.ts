export { asList, asMax, asMin, asNearest, asSum, asTop } from './answers';
export { finite } from './finite';
export { asSample, sampleOf, type Sample } from './sample';
export { WrappedBlock } from './wrapped-block';

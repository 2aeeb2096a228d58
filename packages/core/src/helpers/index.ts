export { asList, asMax, asMin, asNearest, asSum } from './answers';
export { finite } from './finite';
export { WrappedBlock } from './wrapped-block';

export { forEachPair, forEachPairBetween, type PairOptions } from './for-each-pair';

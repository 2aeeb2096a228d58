export { forEachPair, forEachPairBetween, type PairOptions } from './for-each-pair';
export {
  trackPairs,
  trackPairsBetween,
  type PairTracker,
  type TrackOptions,
} from './track/track-pairs';

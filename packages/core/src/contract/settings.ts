import type { DeletionName, DynEvent, MethodName } from './reports';

export interface TradeOff {
  /** `'queries'` keeps fewer blocks; `'updates'` rebuilds each item less often. */
  favor: 'queries' | 'updates';
  /** How much larger each bag's blocks are than the last one's. 2 is the binary scheme. */
  base: number;
}

export interface DynamizeOptions<Deletion extends DeletionName = DeletionName> {
  /** Default: `'worst-case'` given `buildSteps` or `buildAsync`, else `'logarithmic'`. */
  method?: MethodName;
  /** Default: `'dummy'` if possible, else `'ghost'` if all queries subtract, else `'rebuild'`. */
  deletion?: Deletion;
  /** Items in a block of bag 0. */
  bufferSize?: number;
  /**
   * Replaces the level budget by the paper's equal shares: each merge ends this many times sooner
   * than the paper's deadline. At least 1.
   */
  pace?: number;
  /** No build takes more items than this. */
  maxBlockSize?: number;
  /** With `buildAsync`, builds of more items than this run in the background. Default: 4,096. */
  asyncAbove?: number;
  /** Moves from the binary scheme toward faster queries or faster updates. */
  tradeOff?: TradeOff;
  /** Told of builds, blocks and clean-ups, in order, once the update that caused them is whole. */
  onEvent?: (event: DynEvent) => void;
}

/** The options, checked and with their defaults. A limit that does not apply is `Infinity`. */
export type Settings = Required<Omit<DynamizeOptions, 'onEvent' | 'pace'>> &
  Pick<DynamizeOptions, 'onEvent' | 'pace'>;

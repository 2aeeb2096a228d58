// Written by api/pin.mjs. Do not edit.
import * as $latency from '@dyn/latency';

declare function measureLatency(count: number, begin: () => (i: number) => void, runs?: number): Promise<$latency.Latency>;
$latency.measureLatency satisfies typeof measureLatency;

declare function percentile(ascending: ArrayLike<number>, fraction: number): number;
$latency.percentile satisfies typeof percentile;

interface Latency {
    recurring: Float64Array;
    longestRecurring: number;
    longest: number;
    longestCollection: number;
    collectorShare: number;
}
(now: $latency.Latency): Latency => now;
(name: keyof Latency): keyof $latency.Latency => name;

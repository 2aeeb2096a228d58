import { numeral } from '@dyn/playground';
import { scaleLinear } from 'd3-scale';

const WIDTH = 360;
const HEIGHT = 92;
const LEFT = 46;

interface BarsProps {
  title: string;
  /** What the bars come to, in a few words. */
  summary: string;
  values: readonly number[];
  /** The number of bars that there is room for. */
  room?: number;
  /** Charts that are to be compared take the same. */
  ceiling: number;
  /** A value to mark with a dashed line. */
  line?: number;
  isAmortized?: boolean;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);

export const most = (values: readonly number[]): number => Math.max(0, ...values);

/** A bar chart on a linear scale from 0. No bar is thinner than a pixel, so no spike is lost. */
export function Bars(props: BarsProps) {
  const { title, summary, values, room = values.length, ceiling, line, isAmortized } = props;
  const stride = (WIDTH - LEFT - 2) / Math.max(1, room);
  const y = scaleLinear([0, Math.max(1, ceiling)], [HEIGHT - 6, 6]).nice(3);
  const bars = values.map((value, i) => `M${LEFT + (i + 0.5) * stride} ${y(0)}V${y(value)}`);
  return (
    <div class={isAmortized ? 'bars amortized' : 'bars'}>
      <p>
        <b>{title}</b> <span class="summary">{summary}</span>
      </p>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        {y
          .ticks(3)
          .filter(Number.isInteger)
          .map((tick) => (
            <g class="tick" transform={`translate(${LEFT} ${y(tick)})`}>
              <path d={`M0 0H${WIDTH - LEFT}`} />
              <text x={-5} dy="0.35em">
                {tick >= 1e4 ? `${numeral(tick / 1000)}k` : numeral(tick)}
              </text>
            </g>
          ))}
        <path class="values" d={bars.join('')} stroke-width={Math.max(1.2, 0.8 * stride)} />
        {line !== undefined && <path class="line" d={`M${LEFT} ${y(line)}H${WIDTH}`} />}
      </svg>
    </div>
  );
}

import { scaleLinear, scaleSymlog } from 'd3-scale';
import type { BagsFrame, Frame } from '../model/frame';
import { numeral } from '../model/words';
import type { Scale } from '../scene/scene';
import { useSize } from './use-size';

interface ChartProps {
  amortizedTitle: string;
  amortized: readonly Frame[];
  worstCase: readonly BagsFrame[];
  /** The length of the whole script. */
  steps: number;
  scale: Scale;
  onScale(scale: Scale): void;
}

const PIXELS_PER_PEAK = 2;
const MARGIN = { top: 8, right: 16, bottom: 18, left: 46 };

/** Where steps are crowded, the costliest stands for them, so that no spike is lost. */
function peaks(values: readonly number[], xOf: (step: number) => number): [number, number][] {
  const left = xOf(0);
  const stride = xOf(1) - left;
  const stepsPerPeak = Math.ceil(PIXELS_PER_PEAK / stride);
  const found: [number, number][] = [];
  for (let step = 1; step < values.length; step += stepsPerPeak) {
    const x = Math.round(left + step * stride);
    found.push([x, Math.max(...values.slice(step, step + stepsPerPeak))]);
  }
  return found;
}

export function Chart({ amortizedTitle, amortized, worstCase, steps, scale, onScale }: ChartProps) {
  const [ref, { width, height }] = useSize<HTMLDivElement>();
  const isLog = scale === 'log';
  const series = [
    { name: 'amortized', title: amortizedTitle, values: amortized.map(({ work }) => work) },
    { name: 'worst-case', title: 'Worst-case', values: worstCase.map(({ work }) => work) },
    { name: 'bound', title: 'Theorem’s bound', values: worstCase.map(({ bound }) => bound) },
  ].map((one) => ({ ...one, most: Math.max(...one.values) }));

  const ceiling = Math.max(100, ...series.map(({ most }) => (isLog ? 1.3 : 1.05) * most));
  const x = scaleLinear(
    [0, Math.max(steps, 10)],
    [MARGIN.left, Math.max(width - MARGIN.right, MARGIN.left + 1)],
  );
  const y = isLog ? scaleSymlog() : scaleLinear();
  y.domain([0, ceiling]).range([height - MARGIN.bottom, MARGIN.top]);
  const levels = isLog
    ? Array.from({ length: Math.floor(Math.log10(ceiling)) }, (_, i) => 10 ** (i + 1))
    : y.ticks(height / 45);
  const [spikes, paced, bound] = series.map(({ values }) =>
    peaks(values, x).map(([at, value]) => `${at} ${Math.round(10 * y(value)) / 10}`),
  );
  const lineOf = (points: string[]) => (points.length > 0 ? `M${points.join('L')}` : '');

  return (
    <section class="card chart-card" aria-label="Work per update">
      <header>
        <h2>
          Work per update <small>building n points costs n&nbsp;log₂&nbsp;2n</small>
        </h2>
        <label class="scale">
          <input
            name="log"
            type="checkbox"
            checked={isLog}
            onChange={() => onScale(isLog ? 'linear' : 'log')}
          />
          <span>Log scale</span>
        </label>
      </header>
      <div class="plot" ref={ref}>
        <svg class="chart" role="img" aria-label="Work at each step; the figures follow.">
          {levels.map((work) => (
            <g class="tick" key={work} transform={`translate(${MARGIN.left} ${y(work)})`}>
              <path d={`M0 0H${x.range()[1] - MARGIN.left}`} />
              <text x={-6} dy="0.35em" text-anchor="end">
                {numeral(work)}
              </text>
            </g>
          ))}
          {x.ticks(width / 110).map((step) => (
            <text key={step} x={x(step)} y={height - 3} text-anchor="middle">
              {numeral(step)}
            </text>
          ))}
          <path
            class="amortized"
            stroke-width={Math.min(Math.max(0.6 * (x(1) - x(0)), 1.5), 10)}
            d={spikes.map((top) => `M${top}V${y(0)}`).join('')}
          />
          <path class="bound" d={lineOf(bound)} />
          <path class="worst-case" d={lineOf(paced)} />
        </svg>
      </div>
      <ul class="series">
        {series.map(({ name, title, values, most }) => (
          <li key={name} class={name}>
            {title} <strong>{numeral(values.at(-1)!)}</strong>
            {name !== 'bound' && <small> peak {numeral(most)}</small>}
          </li>
        ))}
      </ul>
    </section>
  );
}

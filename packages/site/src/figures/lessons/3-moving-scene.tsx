import { counted, numeral } from '@dyn/playground';
import { useEffect, useRef, useState } from 'preact/hooks';
import { FRAMES, POINTS_PER_FRAME, startRain, WINDOW_SIDE, windowsAt } from '../model/rain';
import { Bars, mean, most } from '../parts/bars';
import { Panel } from '../parts/controls';

const TITLES = { logarithmic: 'Amortized', 'worst-case': 'Worst-case' };
type Method = keyof typeof TITLES;
const METHODS = Object.keys(TITLES) as Method[];

const SCREEN_FRAME_MS = 1000 / 60;
const PIXELS = 600;
/** Drawing every point would cost more than indexing it. */
const DRAWN_PER_FRAME = 40;

interface Run {
  readonly times: readonly number[];
  readonly mostWork: number;
}

const NOT_RUN: Run = { times: [], mostWork: 0 };

function useRain() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [running, setRunning] = useState<Method>();
  const [runs, setRuns] = useState({ logarithmic: NOT_RUN, 'worst-case': NOT_RUN });
  const [scene, setScene] = useState({ windows: windowsAt(0), counts: [] as number[] });

  /** Clears the square. Returns a function that plays and draws one frame. */
  function start(method: Method, drawn: number) {
    const playFrame = startRain(method);
    const pen = canvas.current!.getContext('2d')!;
    pen.clearRect(0, 0, PIXELS, PIXELS);
    pen.fillStyle = getComputedStyle(canvas.current!).color;
    return (ms: number) => {
      const windows = windowsAt(ms);
      const frame = playFrame(windows);
      for (let i = 0; i < 2 * drawn; i += 2) {
        pen.fillRect(PIXELS * frame.fallen[i], PIXELS * frame.fallen[i + 1], 2, 2);
      }
      setScene({ windows, counts: frame.counts });
      return frame;
    };
  }

  // A run would freeze the page unasked, so the figure opens with all the points of one frame.
  useEffect(() => void start('worst-case', POINTS_PER_FRAME)(0), []);

  useEffect(() => {
    if (!running) return;
    const showFrame = start(running, DRAWN_PER_FRAME);
    const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    let run = NOT_RUN;

    let request = requestAnimationFrame(function tick(now) {
      const { ms, work } = showFrame(isStill ? 0 : now);
      run = { times: [...run.times, ms], mostWork: Math.max(run.mostWork, work) };
      setRuns((old) => ({ ...old, [running]: run }));
      if (run.times.length < FRAMES) request = requestAnimationFrame(tick);
      else setRunning(undefined);
    });
    return () => cancelAnimationFrame(request);
  }, [running]);

  return { canvas, running, setRunning, runs, ...scene };
}

function summaryOf({ times }: Run): string {
  if (times.length === 0) return 'not run yet';
  return `average ${numeral(mean(times))} ms, slowest ${numeral(most(times))} ms`;
}

function verdictOn(runs: Record<Method, Run>): string {
  const sentences = METHODS.filter((method) => runs[method].times.length > 0).map((method) => {
    const { times, mostWork } = runs[method];
    return `${TITLES[method]}: ${numeral(times.length * POINTS_PER_FRAME)} points, at most ${counted(mostWork, 'unit')} of work in a frame.`;
  });
  return sentences.join(' ') || 'Each run takes about five seconds.';
}

export function MovingScene() {
  const { canvas, running, setRunning, runs, windows, counts } = useRain();
  const ceiling = Math.max(50, ...METHODS.map((method) => most(runs[method].times)));
  const side = 100 * WINDOW_SIDE;
  return (
    <div class="split">
      <div class="scene" role="img" aria-label="Falling points, and three windows that count them">
        <canvas ref={canvas} width={PIXELS} height={PIXELS} />
        <svg viewBox="0 0 100 100">
          {windows.map(({ x, y }, i) => (
            <g transform={`translate(${100 * x} ${100 * y})`}>
              <rect width={side} height={side} rx={1} />
              <text x={side / 2} y={side / 2} dy="0.35em">
                {numeral(counts[i] ?? 0)}
              </text>
            </g>
          ))}
        </svg>
      </div>
      <div>
        {METHODS.map((method) => (
          <Bars
            title={TITLES[method]}
            summary={summaryOf(runs[method])}
            values={runs[method].times}
            room={FRAMES}
            ceiling={ceiling}
            line={SCREEN_FRAME_MS}
            isAmortized={method === 'logarithmic'}
          />
        ))}
      </div>
      <Panel says={running ? 'Running. Follow a window with your eyes.' : verdictOn(runs)}>
        {METHODS.map((method) => (
          <button onClick={() => setRunning(method === running ? undefined : method)}>
            {method === running ? 'Stop' : `Run ${TITLES[method].toLowerCase()}`}
          </button>
        ))}
      </Panel>
    </div>
  );
}

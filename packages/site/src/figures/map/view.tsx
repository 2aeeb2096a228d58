import { useEffect, useRef, useState } from 'preact/hooks';
import { Choice } from '../parts/controls';
import type { Chart, Choices } from './chart';
import { KINDS } from './flock';
import './map.css';

export function LiveMap() {
  const [choices, setChoices] = useState<Choices>(() => ({
    drawing: 'Clusters',
    kind: 'All',
    isRunning: !matchMedia('(prefers-reduced-motion: reduce)').matches,
  }));
  const [sentence, setSentence] = useState('The birds are on their way.');
  const [chart, setChart] = useState<Chart>();
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => {
    let made: Chart | undefined;
    // No other figure needs Leaflet or the outlines.
    void import('./chart').then(({ Chart }) => {
      if (host.current) setChart((made = new Chart(host.current, choices, setSentence)));
    });
    return () => made?.remove();
  }, []);
  useEffect(() => chart?.choose(choices), [chart, choices]);

  const { drawing, kind, isRunning } = choices;
  const choose = (change: Partial<Choices>) => setChoices({ ...choices, ...change });
  return (
    <div class="live-map">
      <div class="controls">
        <Choice
          label="Drawing"
          values={['Clusters', 'Heat map']}
          value={drawing}
          onChange={(drawing) => choose({ drawing })}
        />
        <button onClick={() => choose({ isRunning: !isRunning })}>
          {isRunning ? 'Pause' : 'Start'}
        </button>
        <Choice
          label="Birds"
          values={['All', ...KINDS]}
          value={kind}
          onChange={(kind) => choose({ kind })}
        />
      </div>
      <div
        ref={host}
        role="group"
        aria-label="A map of the birds. The arrow keys pan it, and plus and minus zoom."
      />
      <p class="says" role="status" aria-live={isRunning ? 'off' : 'polite'}>
        {sentence}
      </p>
    </div>
  );
}

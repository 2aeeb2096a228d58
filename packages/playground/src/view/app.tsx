import { useMemo } from 'preact/hooks';
import { compare, type Side } from '../model/comparison';
import { chosenIn, type BagsFrame, type Frame } from '../model/frame';
import { WAY_IN } from '../scene/scenarios';
import { updatesOf } from '../scene/script';
import { pictureOfBags, pictureOfTree } from '../model/picture';
import { Bags, summaryOf, topBagOf } from './bags';
import { Chart } from './chart';
import { Depths, treeSummaryOf } from './depths';
import { Plane } from './plane';
import { Keys } from './plane-guides';
import { Settings } from './settings';
import { Transport } from './transport';
import { usePlayer } from './use-player';
import { Slots, Title, Welcome } from './welcome';

const FEWEST_BAGS = 7;

export function App() {
  const player = usePlayer();
  const { scene, message, playing, change, perform } = player;
  const { structure, method, deletion, delta, script, step, block } = scene;

  const updates = useMemo(() => updatesOf(script), [script]);
  const hasDeletions = updates.some(({ type }) => type === 'delete');
  const { amortized, worstCase, shown } = useMemo(
    () => compare(scene),
    [structure, method, deletion, delta],
  );
  const [amortizedFrames, worstCaseFrames] = [amortized, worstCase].map(({ recording }) => {
    recording.follow(updates);
    return recording.framesUpTo(step);
  });
  const frameOf = (side: Side): Frame =>
    (side === amortized ? amortizedFrames : worstCaseFrames)[step];
  const frame = frameOf(shown);
  const machine = () => shown.recording.machineAt(step);
  const cells = useMemo(() => (frame.kind === 'tree' ? machine().cells!() : []), [frame]);
  const picture = useMemo(
    () => (frame.kind === 'tree' ? pictureOfTree(frame, cells) : pictureOfBags(frame, block)),
    [frame, block],
  );
  const tops = [amortized, worstCase]
    .map(frameOf)
    .map((one) => (one.kind === 'bags' ? topBagOf(one) : 0));

  function panel(side: Side) {
    const own = frameOf(side);
    return (
      <article
        id={side === worstCase ? 'worst-case' : 'amortized'}
        class={side === shown ? 'side shown' : 'side'}
      >
        <header>
          <h3>{side.title}</h3>
          <p class="summary">{own.kind === 'tree' ? treeSummaryOf(own) : summaryOf(own)}</p>
        </header>
        {own.kind === 'tree' ? (
          <Depths frame={own} cells={cells} />
        ) : (
          <Bags
            frame={own}
            bagCount={Math.max(FEWEST_BAGS, 1 + Math.max(...tops))}
            hasDeletions={hasDeletions}
            chosen={side === shown ? chosenIn(own, block)?.id : undefined}
            onChoose={
              frame.kind === 'bags'
                ? (id) => change({ block: id, method: own.stats.method })
                : undefined
            }
          />
        )}
      </article>
    );
  }

  return (
    <>
      <header class="masthead">
        <Title scenario={scene.scenario} />
        <Settings scene={scene} onOpen={player.open} onChange={change} />
      </header>
      {message && (
        <p class="message" role="alert">
          {message}{' '}
          <button class="link" onClick={player.dismiss}>
            Dismiss
          </button>
        </p>
      )}
      {scene.scenario === WAY_IN && <Welcome />}
      <section class="card stage" aria-label="The player">
        <Transport scene={scene} player={player} size={frame.size} onCommand={perform} />
        <p id="sentence" aria-live={playing ? 'off' : 'polite'}>
          {frame.sentence}
        </p>
      </section>
      <main>
        <Plane
          title={shown.title}
          picture={picture}
          ofIntervals={structure === 'segment-tree'}
          latest={updates[step - 1]?.item}
          range={scene.range}
          machine={machine}
          onRange={(range) => change({ range })}
          onCommand={perform}
        />
        <section class="card bags-card" aria-label="The bags">
          <header>
            <h2>
              Bags and blocks{' '}
              {frame.kind === 'bags' && <small>choose one to see its partition</small>}
            </h2>
            <p class="legend">
              <span>
                <i class="chip block" /> in use
              </span>
              <span>
                <i class="chip block hatched" /> dummies
              </span>
              <span>
                <i class="chip job" /> under construction
              </span>
            </p>
          </header>
          {panel(amortized)}
          {panel(worstCase)}
          {hasDeletions && <Slots />}
        </section>
        <Chart
          amortizedTitle={amortized.title}
          amortized={amortizedFrames}
          worstCase={worstCaseFrames as BagsFrame[]}
          steps={updates.length}
          scale={scene.scale}
          onScale={(scale) => change({ scale })}
        />
      </main>
      <Keys />
    </>
  );
}

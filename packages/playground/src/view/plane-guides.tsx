// What stands around the plane: what its marks mean, and how to work it.

import { cross, Swatch } from './marks';

export function Legend({ ofTree }: { ofTree: boolean }) {
  if (ofTree)
    return (
      <p class="legend">
        <span>
          <i class="just-rebuilt" /> just rebuilt
        </span>
      </p>
    );
  return (
    <p class="legend">
      <span>
        <svg class="swatch" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="dummies" d={cross(0, 0, 4)} />
        </svg>{' '}
        dummy
      </span>
      <span>
        <Swatch look={undefined} /> ghost
      </span>
    </p>
  );
}

/** What a tap does. */
export type Tool = 'insert' | 'delete' | 'ask';

interface ToolsProps {
  tool: Tool;
  ofIntervals: boolean;
  onChoose(tool: Tool): void;
}

/** The style sheet shows them only where there is a touch screen. */
export function Tools({ tool, ofIntervals, onChoose }: ToolsProps) {
  const titles = { insert: 'Insert', delete: 'Delete', ask: ofIntervals ? 'Stab' : 'Nearest' };
  return (
    <div class="buttons tools" role="group" aria-label="What a tap does">
      {(Object.keys(titles) as Tool[]).map((each) => (
        <button key={each} aria-pressed={each === tool} onClick={() => onChoose(each)}>
          {titles[each]}
        </button>
      ))}
    </div>
  );
}

export function Advice({ ofIntervals }: { ofIntervals: boolean }) {
  return (
    <>
      <span class="for-mouse">
        Click to insert or delete, drag a range, hover {ofIntervals ? 'to stab' : 'for the nearest'}
        .
      </span>
      <span class="for-finger">Choose what a tap does, or drag a range.</span>
    </>
  );
}

export function Keys() {
  return (
    <p id="keys">
      Keys: <kbd>←</kbd> <kbd>→</kbd> step, <kbd>Space</kbd> plays. <kbd>Tab</kbd> to the plane, and
      arrows move the cursor, <kbd>Enter</kbd> inserts or deletes, <kbd>Shift</kbd> with arrows
      draws a range, and <kbd>Esc</kbd> clears it.
    </p>
  );
}

// Selection in a drawing app: a click, a marquee, a lasso, an eraser that clears a region, and undo.
import { dynamize, viewOf, type View } from '@dyn/core';
import { inPolygon } from '@dyn/geometry';
import { rTree } from '@dyn/r-tree';

type Point = [x: number, y: number];

export interface Shape {
  name: string;
  kind: 'rectangle' | 'ellipse';
  box: [minX: number, minY: number, maxX: number, maxY: number];
  /** A shape is drawn over those with a lower layer. */
  layer: number;
}

/** Whether a point in a shape's box is on the shape itself. */
function isOnShape({ kind, box: [minX, minY, maxX, maxY] }: Shape, [x, y]: Point): boolean {
  if (kind === 'rectangle') return true;
  const across = (2 * x - minX - maxX) / (maxX - minX);
  const down = (2 * y - minY - maxY) / (maxY - minY);
  return Math.hypot(across, down) <= 1;
}

/** A range needs its least corner first, and a drag may start at any of the four. */
function cornersOf(from: Point, to: Point): [min: Point, max: Point] {
  return [
    [Math.min(from[0], to[0]), Math.min(from[1], to[1])],
    [Math.max(from[0], to[0]), Math.max(from[1], to[1])],
  ];
}

const UNDO_STEPS = 20;

export class Drawing {
  private readonly shapes = dynamize(rTree({ box: (shape: Shape) => shape.box }));

  /** A view from before each edit. Each open view slows updates, so only the latest are kept. */
  private readonly history: View<Shape, unknown>[] = [];

  /** Adds a shape, or replaces the one of its name. Views share shapes, so never change one in place. */
  place(shape: Shape): void {
    this.beginEdit();
    this.shapes.set(shape.name, shape);
  }

  /** The topmost shape under the pointer. */
  hit(pointer: Point): Shape | undefined {
    let top: Shape | undefined;
    for (const shape of this.shapes.query.range(pointer, pointer)) {
      if ((!top || shape.layer > top.layer) && isOnShape(shape, pointer)) top = shape;
    }
    return top;
  }

  /** The shapes that lie wholly in a dragged rectangle. `range` would give all whose boxes touch it. */
  marquee(from: Point, to: Point): Shape[] {
    return this.shapes.query.inside(...cornersOf(from, to));
  }

  /** The shapes whose boxes touch what the pointer has circled so far. */
  lasso(path: Point[]): Shape[] {
    return path.length < 3 ? [] : this.shapes.query.search(inPolygon([path]));
  }

  /** Deletes what the marquee would select, and returns it. */
  erase(from: Point, to: Point): Shape[] {
    this.beginEdit();
    // An answer is an array of its own, so the index may change while you loop over it.
    const erased = this.marquee(from, to);
    for (const { name } of erased) this.shapes.delete(name);
    return erased;
  }

  /** Takes back the last edit, if there is one. */
  undo(): void {
    const before = this.history.pop();
    if (!before) return;
    for (const name of before.changedKeys()) {
      const shape = before.get(name);
      if (shape) this.shapes.set(name, shape);
      else this.shapes.delete(name);
    }
    before.release();
  }

  private beginEdit(): void {
    this.history.push(viewOf(this.shapes));
    if (this.history.length > UNDO_STEPS) this.history.shift()!.release();
  }
}

if (require.main === module) {
  const drawing = new Drawing();
  drawing.place({ name: 'sky', kind: 'rectangle', box: [0, 0, 100, 60], layer: 0 });
  drawing.place({ name: 'sun', kind: 'ellipse', box: [70, 10, 90, 30], layer: 1 });
  drawing.place({ name: 'house', kind: 'rectangle', box: [10, 50, 40, 80], layer: 2 });
  drawing.place({ name: 'door', kind: 'rectangle', box: [20, 65, 28, 80], layer: 3 });
  const namesOf = (shapes: Shape[]) =>
    shapes
      .map(({ name }) => name)
      .sort()
      .join(', ');

  console.log(`A click on the sun: ${drawing.hit([80, 20])?.name}`);
  console.log(`A click in the corner of its box: ${drawing.hit([71, 11])?.name}`);
  console.log(`A marquee dragged up and left: ${namesOf(drawing.marquee([45, 85], [5, 45]))}`);
  // prettier-ignore
  console.log(`A lasso: ${namesOf(drawing.lasso([[60, 5], [95, 5], [80, 40]]))}`);
  console.log(`Erased: ${namesOf(drawing.erase([15, 90], [30, 60]))}`);
  console.log(`A click where the door was: ${drawing.hit([24, 70])?.name}`);
  drawing.undo();
  console.log(`The same click after undo: ${drawing.hit([24, 70])?.name}`);
}

import { map as leafletMap, polygon, type LatLngTuple, type Map } from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { showClusters } from './clusters';
import { landmasses, outlineOf, type Coast } from './coasts';
import { Flock, type Kind } from './flock';
import { showHeat } from './heat';
import { inWords, keyOf, type Overlay } from './overlay';

const OVERLAYS = { Clusters: showClusters, 'Heat map': showHeat };

export interface Choices {
  drawing: keyof typeof OVERLAYS;
  kind: Kind | 'All';
  isRunning: boolean;
}

const MOVES_PER_FRAME = 5000;
/** On the screen, at every zoom: time slows as the map grows. */
const PIXELS_PER_SECOND = 6;
/** Figures that changed in every frame could not be read. */
const REPORT_EVERY_MS = 400;
const TILE = 256;

function makeMap(host: HTMLElement, land: Coast[][]): Map {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = leafletMap(host, {
    maxZoom: 9,
    worldCopyJump: true,
    maxBounds: [
      [-85, -Infinity],
      [85, Infinity],
    ],
    maxBoundsViscosity: 1,
    scrollWheelZoom: false,
    zoomAnimation: !isCalm,
    inertia: !isCalm,
  });
  // The world is never narrower than the map, so no bird has to be drawn twice.
  const fit = () =>
    map.setMinZoom(Math.ceil(Math.log2(Math.max(host.clientWidth, host.clientHeight) / TILE)));
  fit().setView([38, 13], map.getMinZoom()).on('resize', fit);
  // Until the reader turns to the map, the wheel scrolls the page.
  map.on('focus', () => map.scrollWheelZoom.enable());
  map.on('blur', () => map.scrollWheelZoom.disable());

  const turned = (coast: Coast, turn: number) =>
    outlineOf(coast).map(([x, y]): LatLngTuple => [y, x + turn]);
  const copies = [-360, 0, 360].flatMap((turn) =>
    land.map((rings) => rings.map((ring) => turned(ring, turn))),
  );
  polygon(copies, {
    className: 'land',
    interactive: false,
    attribution: 'Land: Natural Earth',
  }).addTo(map);
  return map;
}

/** The map, its birds, and the loop that moves them. */
export class Chart {
  private readonly map: Map;
  private readonly flock: Flock;
  private overlay: Overlay;
  private request = 0;
  private reportedAt = 0;
  /** Leaflet moves the markers itself while it zooms. */
  private isZooming = false;

  constructor(
    host: HTMLElement,
    private choices: Choices,
    private readonly report: (sentence: string) => void,
  ) {
    const land = landmasses();
    this.map = makeMap(host, land);
    this.flock = new Flock(land.flat());
    this.overlay = OVERLAYS[choices.drawing](this.map, this.flock.birds);
    this.map.on('zoomstart', () => (this.isZooming = true));
    this.map.on('zoomend', () => (this.isZooming = false));
    this.map.on('moveend', () => this.play());
    this.choose(choices);
  }

  choose(choices: Choices): void {
    if (choices.drawing !== this.choices.drawing) {
      this.overlay.remove();
      this.overlay = OVERLAYS[choices.drawing](this.map, this.flock.birds);
    }
    this.choices = choices;
    this.play();
    cancelAnimationFrame(this.request);
    if (choices.isRunning) this.runFrom(performance.now());
  }

  remove(): void {
    cancelAnimationFrame(this.request);
    this.map.off('moveend').remove();
  }

  private runFrom(last: number): void {
    this.request = requestAnimationFrame((now) => {
      if (!this.isZooming) this.play(Math.max(0, Math.min(now - last, 100)) / 1000);
      this.runFrom(now);
    });
  }

  /** One frame. With no time, it only draws. */
  private play(seconds?: number): void {
    const { map, overlay, flock } = this;
    const { kind } = this.choices;
    const degreesPerSecond = (PIXELS_PER_SECOND * 360) / (TILE * 2 ** map.getZoom());
    const moved =
      seconds === undefined ? [] : flock.advance(seconds * degreesPerSecond, MOVES_PER_FRAME);

    const start = performance.now();
    for (const bird of moved) overlay.index.set(keyOf(bird), bird);
    const draw = overlay.look(kind === 'All' ? undefined : (bird) => bird.properties.kind === kind);
    const took = (performance.now() - start).toFixed(1);

    const drawn = draw();
    if (moved.length > 0 && start - this.reportedAt < REPORT_EVERY_MS) return;
    this.reportedAt = start;
    const work = moved.length > 0 ? `${inWords(moved.length)} moves and the query` : 'The query';
    this.report(`Zoom ${map.getZoom()} shows ${drawn}. ${work} took ${took} ms.`);
  }
}

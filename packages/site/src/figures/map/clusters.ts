import { clusterIndex, type ClusterFeature, type ClusterProperties } from '@dyn/cluster';
import { divIcon, marker, type Marker } from 'leaflet';
import type { Bird } from './flock';
import { inWords, keyOf, type Filter, type MakeOverlay } from './overlay';

type Shown = Bird | ClusterFeature<object>;

const clusterOf = ({ properties }: Shown): ClusterProperties | undefined =>
  'cluster' in properties ? properties : undefined;

function label(button: HTMLElement, { point_count, point_count_abbreviated }: ClusterProperties) {
  const text = String(point_count_abbreviated);
  if (button.textContent === text) return;
  button.textContent = text;
  button.ariaLabel = `${text} birds`;
  button.style.setProperty('--digits', Math.log10(point_count).toFixed(1));
}

export const showClusters: MakeOverlay = (map, birds) => {
  // Leaflet's tiles are 256 pixels wide. Its last zoom shows every bird by itself.
  const options = { radius: 48, extent: 256, maxZoom: map.getMaxZoom() - 1 };
  const index = clusterIndex<Bird['properties'], object>(options).load(birds, keyOf);
  // A cluster keeps its id while its birds come and go, so it keeps its button and the focus too.
  let markers = new Map<string, Marker>();
  let filterShown: Filter;

  function addMarker(cluster: ClusterProperties | undefined): Marker {
    const html = document.createElement(cluster ? 'button' : 'i');
    const icon = divIcon({ html, className: 'birds', iconSize: [0, 0] });
    const added = marker([0, 0], { icon, keyboard: false, interactive: Boolean(cluster) });
    if (!cluster) return added.addTo(map);
    return added.addTo(map).on('click', () => {
      const zoom = index.getClusterExpansionZoom(cluster.cluster_id, { filter: filterShown });
      map.setView(added.getLatLng(), zoom);
    });
  }

  function draw(features: Shown[]): string {
    const { lng: middle } = map.getCenter();
    const leftOver = markers;
    markers = new Map();
    let count = 0;
    for (const feature of features) {
      const cluster = clusterOf(feature);
      const key = `${cluster ? 'cluster' : 'bird'} ${feature.id}`;
      const shown = leftOver.get(key) ?? addMarker(cluster);
      leftOver.delete(key);
      markers.set(key, shown);
      const [longitude, latitude] = feature.geometry.coordinates;
      shown.setLatLng([latitude, longitude + 360 * Math.round((middle - longitude) / 360)]);
      if (cluster) label(shown.getElement()!.querySelector('button')!, cluster);
      count += cluster?.point_count ?? 1;
    }
    leftOver.forEach(removeMarker);
    return `${inWords(count)} birds in ${inWords(features.length)} markers`;
  }

  function removeMarker(shown: Marker): void {
    const hasFocus = shown.getElement()!.contains(document.activeElement);
    if (hasFocus) map.getContainer().focus({ preventScroll: true });
    shown.remove();
  }

  return {
    index,
    look(filter) {
      const view = map.getBounds();
      const bbox = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
      const features = index.getClusters(bbox, map.getZoom(), { filter: (filterShown = filter) });
      return () => draw(features);
    },
    remove: () => markers.forEach(removeMarker),
  };
};

// A live map of vehicles: what a viewport shows, who enters and leaves each zone, how many are in
// each cell of a grid, and who has fallen silent.
import { dynamize } from '@dyn/core';
import { geoArea, geoBoxTree, geoTree, type AreaGeoJson, type GeoArea } from '@dyn/geo';

type Place = [longitude: number, latitude: number];

interface Vehicle {
  id: string;
  at: Place;
  heardAt: number;
  /** The names of the zones that it is in. */
  zones: string[];
}

interface Zone {
  name: string;
  area: GeoArea;
}

type Listener = (id: string, event: 'enters' | 'leaves', zone: string) => void;

export class Fleet {
  private readonly vehicles = dynamize(geoTree({ point: (vehicle: Vehicle) => vehicle.at }));
  private readonly zones = dynamize(geoBoxTree({ box: (zone: Zone) => zone.area.box }));
  /** An index has no order, so this keeps the vehicles in the order of their last reports. */
  private readonly longestSilentFirst = new Set<Vehicle>();

  constructor(private readonly listener: Listener) {}

  /** Vehicles that are in a new zone already enter it at once. */
  addZone(name: string, outline: AreaGeoJson): void {
    if (this.zones.has(name)) throw new Error(`There is a zone "${name}" already.`);
    const area = geoArea(outline);
    this.zones.set(name, { name, area });
    for (const vehicle of this.vehicles.query.inArea(area)) {
      vehicle.zones.push(name);
      this.listener(vehicle.id, 'enters', name);
    }
  }

  /** `now` must not go back from one report to the next. */
  report(id: string, at: Place, now: number): void {
    // The boxes find the few zones that could hold the place, and their outlines decide.
    const around = this.zones.query.range(at, at, { filter: ({ area }) => area.contains(at) });
    const vehicle = { id, at, heardAt: now, zones: around.map(({ name }) => name) };
    const before = this.vehicles.get(id);
    this.vehicles.set(id, vehicle);
    if (before) this.longestSilentFirst.delete(before);
    this.longestSilentFirst.add(vehicle);
    this.announce(id, before?.zones ?? [], vehicle.zones);
  }

  /** Drops the vehicles that were last heard before `time`. They leave their zones. */
  expire(time: number): void {
    for (const vehicle of this.longestSilentFirst) {
      if (vehicle.heardAt >= time) break;
      this.longestSilentFirst.delete(vehicle);
      this.vehicles.delete(vehicle.id);
      this.announce(vehicle.id, vehicle.zones, []);
    }
  }

  /** Takes the corners as a map gives them, also once it has been panned past 180°. */
  inView(southWest: Place, northEast: Place): string[] {
    return this.vehicles.query.range(southWest, northEast).map(({ id }) => id);
  }

  /**
   * A range includes its edges, so neighbouring cells would share the vehicles on them. Here the
   * east and north edges are left to the next cells. Their corner is subtracted twice, and put back.
   */
  countInCell([west, south]: Place, [east, north]: Place): number {
    const countFrom = (corner: Place) => this.vehicles.query.count(corner, [east, north]);
    const onEdges = countFrom([east, south]) + countFrom([west, north]) - countFrom([east, north]);
    return countFrom([west, south]) - onEdges;
  }

  private announce(id: string, before: string[], after: string[]): void {
    for (const zone of before) if (!after.includes(zone)) this.listener(id, 'leaves', zone);
    for (const zone of after) if (!before.includes(zone)) this.listener(id, 'enters', zone);
  }
}

if (require.main === module) {
  const fleet = new Fleet((id, event, zone) => console.log(`${id} ${event} ${zone}`));
  // prettier-ignore
  const coordinates = [[[179, -17], [-179, -17], [-179, -15], [179, -15], [179, -17]]];
  fleet.addZone('the reserve', { type: 'Polygon', coordinates });

  fleet.report('Tern', [178.5, -16], 0);
  fleet.report('Petrel', [180, -16], 0);
  fleet.report('Tern', [179.5, -16], 60);
  fleet.report('Tern', [-179.5, -16], 120);
  console.log(
    `In view from 175° to 185°: ${fleet.inView([175, -20], [185, -10]).sort().join(', ')}`,
  );

  const counts = [170, 180].map((west) => fleet.countInCell([west, -20], [west + 10, -10]));
  console.log(`In the cells on each side of 180°: ${counts.join(' and ')}`);

  console.log('Dropping those last heard before 100 s:');
  fleet.expire(100);
}

// A live map of vehicles: what a viewport shows, who enters and leaves each zone, how many are in
// each cell of a grid, and who has fallen silent.
import { dynamize } from '@dyn/core';
import { geoArea, geoBoxTree, geoTree, type AreaGeoJson, type GeoArea } from '@dyn/geo';
import { trackPairsBetween } from '@dyn/join';

type Place = [longitude: number, latitude: number];

interface Vehicle {
  id: string;
  at: Place;
  heardAt: number;
}

interface Zone {
  name: string;
  area: GeoArea;
}

type Listener = (id: string, event: 'enters' | 'leaves', zone: string) => void;

export class Fleet {
  private readonly vehicles = dynamize(geoTree({ point: (vehicle: Vehicle) => vehicle.at }));
  private readonly zones = dynamize(geoBoxTree({ box: (zone: Zone) => zone.area.box }));
  // The zones' boxes find the few that could hold a vehicle, and their outlines decide.
  private readonly fences = trackPairsBetween(this.vehicles, this.zones, {
    test: (vehicle, zone) => zone.area.contains(vehicle.at),
    begin: (vehicle, zone) => this.listener(vehicle.id, 'enters', zone.name),
    end: (vehicle, zone) => this.listener(vehicle.id, 'leaves', zone.name),
  });
  /** An index has no order, so this keeps the vehicles in the order of their last reports. */
  private readonly longestSilentFirst = new Set<Vehicle>();

  constructor(private readonly listener: Listener) {}

  /** Vehicles that are in a new zone already enter it at once. */
  addZone(name: string, outline: AreaGeoJson): void {
    this.zones.set(name, { name, area: geoArea(outline) });
    this.fences.update();
  }

  /** `now` must not go back from one report to the next. */
  report(id: string, at: Place, now: number): void {
    const vehicle = { id, at, heardAt: now };
    const before = this.vehicles.get(id);
    this.vehicles.set(id, vehicle);
    if (before) this.longestSilentFirst.delete(before);
    this.longestSilentFirst.add(vehicle);
    this.fences.update();
  }

  /** Drops the vehicles that were last heard before `time`. They leave their zones. */
  expire(time: number): void {
    for (const vehicle of this.longestSilentFirst) {
      if (vehicle.heardAt >= time) break;
      this.longestSilentFirst.delete(vehicle);
      this.vehicles.delete(vehicle.id);
    }
    this.fences.update();
  }

  /** Takes the corners as a map gives them, also once it has been panned past 180°. */
  inView(southWest: Place, northEast: Place): string[] {
    return this.vehicles.query.range(southWest, northEast).map(({ id }) => id);
  }

  /** How many vehicles each cell holds, row by row from the south. None is counted twice. */
  heatMap(southWest: Place, northEast: Place, columns: number, rows: number): Int32Array {
    return this.vehicles.query.bins(southWest, northEast, [columns, rows]);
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

  const counts = fleet.heatMap([170, -20], [190, -10], 2, 1);
  console.log(`In the cells on each side of 180°: ${counts.join(' and ')}`);

  console.log('Dropping those last heard before 100 s:');
  fleet.expire(100);
}

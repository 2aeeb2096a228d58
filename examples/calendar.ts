// The calendar of a meeting room: it refuses bookings that clash, and finds free time.
import { dynamize } from '@dyn/core';
import { segmentTree } from '@dyn/segment-tree';

export interface Booking {
  title: string;
  from: Date;
  until: Date;
}

const MINUTE = 60_000;

export class Calendar {
  // With `halfOpen`, a booking that ends at 10:00 does not clash with one that starts then.
  private readonly bookings = dynamize(
    segmentTree({ interval: ({ from, until }: Booking) => [from, until], halfOpen: true }),
  );

  /** Makes or moves the booking of that title, unless it clashes. Returns the clashes, in order. */
  book(booking: Booking): Booking[] {
    const clashes = this.bookings.query.overlap(booking.from, booking.until, {
      sorted: true,
      // A booking that is being moved does not clash with its old self.
      filter: ({ title }) => title !== booking.title,
    });
    if (clashes.length === 0) this.bookings.set(booking.title, booking);
    return clashes;
  }

  cancel(title: string): void {
    this.bookings.delete(title);
  }

  /** The free stretches that last at least so many minutes, in order. */
  freeTime(from: Date, until: Date, minutes: number): [from: Date, until: Date][] {
    return this.bookings.query
      .gaps(from, until)
      .filter(([start, end]) => end - start >= minutes * MINUTE)
      .map(([start, end]) => [new Date(start), new Date(end)]);
  }
}

if (require.main === module) {
  const room = new Calendar();
  const at = (time: string) => new Date(`2030-05-01T${time}Z`);
  const clock = (date: Date) => date.toISOString().slice(11, 16);

  const book = (title: string, from: string, until: string) => {
    const clashes = room.book({ title, from: at(from), until: at(until) }).map((b) => b.title);
    const outcome = clashes.length > 0 ? `clashes with ${clashes.join(' and ')}` : 'booked';
    console.log(`${title}, ${from} to ${until}: ${outcome}`);
  };
  const showFreeHours = () => {
    const free = room.freeTime(at('08:00'), at('18:00'), 60);
    console.log(`Free for an hour: ${free.map((gap) => gap.map(clock).join(' to ')).join(', ')}`);
  };

  book('Planning', '08:30', '10:00');
  book('Interview', '10:00', '11:00');
  book('Review', '14:00', '15:30');
  book('Workshop', '09:30', '12:00');
  book('Review', '15:00', '16:30');
  showFreeHours();
  room.cancel('Planning');
  showFreeHours();
}

import { describeValue } from '@dyn/core';
import { refuseFile } from '../../common/errors';
import { otherMark, type DateOrder, type Doubt, type Mark, type Reading } from './reading';

export interface Stated {
  /** The decimal mark, for a file whose numbers leave it in doubt. */
  decimal?: 'point' | 'comma';
  /** The order of day and month, for a file whose dates leave it in doubt. */
  dates?: DateOrder;
}

/** Decides from all cells what 1,234 or 1/2/2024 means, and asks where they do not tell. */
export class Conventions {
  /** The first cell that gave each piece of evidence, or raised each doubt. */
  private readonly first = new Map<Doubt | DateOrder, string>();
  private readonly decimal = new Set<Mark>();
  private readonly grouping = new Set<Mark>();
  /** The columns with a cell such as 980, and those with one such as 1.250. */
  private readonly whole = new Set<number>();
  private readonly padded = new Set<number>();

  /**
   * @param usual The mark that is decimal when no cell says otherwise, or 'either' if the numbers
   * cannot reach a thousand.
   */
  constructor(
    private readonly stated: Stated,
    private readonly usual: Mark | 'either',
  ) {}

  /** Why a cell cannot be what the user said that the file holds. */
  objection({ order }: Reading): string | undefined {
    const { dates } = this.stated;
    return order && dates && order !== dates ? `not a ${dates} date` : undefined;
  }

  note(reading: Reading, cell: unknown, column: number, line: number): void {
    const { decimal, grouping, doubt, order } = reading;
    if (typeof cell !== 'string') return;
    if (grouping) this.grouping.add(grouping);
    if (decimal) this.decimal.add(decimal);
    else if (!doubt && reading.value !== 0) this.whole.add(column);
    else if (doubt && cell.endsWith('0')) this.padded.add(column);
    const sign = doubt ?? order;
    if (sign && !this.first.has(sign)) {
      this.first.set(sign, `${describeValue(cell)} on line ${line}`);
    }
  }

  /** Whether the cells with this doubt have their other value. Ask once all cells are noted. */
  isOtherwise(doubt: Doubt): boolean {
    return doubt === 'date' ? this.dateOrder() === 'month-first' : this.groups(doubt);
  }

  private dateOrder(): DateOrder {
    if (this.stated.dates) return this.stated.dates;
    const proven = (['day-first', 'month-first'] as const).filter((order) => this.first.has(order));
    if (proven.length === 1) return proven[0];
    const conflict = proven.map((order) => `${this.first.get(order)} is ${order}`).join(' and ');
    refuseFile(
      `${this.first.get('date')} has day and month in unknown order${conflict && `, since ${conflict}`}. ` +
        'Give it with --dates day-first or --dates month-first',
    );
  }

  private groups(mark: Mark): boolean {
    if (this.stated.decimal) return (this.stated.decimal === 'point') !== (mark === '.');
    if (this.usual === 'either') return false;
    const other = otherMark(mark);
    const [isDecimal, isGrouping] = [this.decimal.has(mark), this.grouping.has(mark)];
    if (isDecimal !== isGrouping) return isGrouping;
    if (!isDecimal && this.grouping.has(other)) return false;
    // Whoever pads decimals with zeros, as in 1.250, would also write 980.000.
    const isUneven = [...this.padded].some((column) => this.whole.has(column));
    const isContested = isDecimal || isUneven || this.decimal.has(other) || this.first.has(other);
    if (mark === this.usual && !isContested) return false;
    refuseFile(
      `in ${this.first.get(mark)}, "${mark}" may mark decimals or thousands. ` +
        'Say which mark is decimal, with --decimal point or --decimal comma',
    );
  }
}

import { describeValue } from '@dyn/core';
import { refuseFile } from '../../common/errors';
import { listOf } from '../../common/format';
import { LAYOUTS, type Layout } from '../../subjects/layouts';

import { columnsFlag, holdsPairs, pairAdvice, refuseMissing, type Head } from './hints';
import { hasColumns, isPosition, matchesIn, rolesIn, withAffix, type Wanted } from './names';

export interface Choice {
  positions: number[];
  layout: Layout;
}

/** @param searched The names among which to look, if not all of the header. */
export function chooseColumns(
  head: Head,
  wanted: Wanted,
  warnings: string[],
  searched = head.header,
): Choice {
  const { header } = head;
  const [best, ...others] = matchesIn(searched, wanted);
  if (!best) refuseMissing(head, wanted);
  const positions = best.columns.map(([first]) => first);

  const twins = best.columns.find((column) => column.length > 1);
  if (twins) {
    const numbers = twins.map((at) => String(at + 1));
    const names = twins.map((at) => describeValue(header[at])).join(', ');
    refuseFile(
      `columns ${listOf(numbers, 'and')} (${names}) name the same coordinate. ` +
        `Choose with, for example, ${columnsFlag(header, positions)}`,
    );
  }
  if (positions.length === 1 && holdsPairs(head, positions[0])) {
    refuseFile(pairAdvice(head, positions[0]));
  }
  if (!best.layout) return arrange(header, positions, wanted, warnings);

  const rival = others
    .filter(({ layout, affix }) => layout === best.layout && !(wanted.isOrdered && affix === ''))
    .map(({ columns }) => columns.map(([first]) => first))
    .find((set) => set.length === positions.length && String(set) !== String(positions));
  if (rival) {
    const [one, other] = [positions, rival].map((set) => columnsFlag(header, set));
    refuseFile(`it has two sets of coordinates. Choose with ${one} or ${other}`);
  }
  const [depth] = best.layout.widths ? [] : withAffix(searched, 'z', best.affix!);
  if (depth !== undefined) {
    const flag = columnsFlag(header, [...positions, depth]);
    warnings.push(`Column ${header[depth]} is not read. For three dimensions, give ${flag}`);
  }
  return { positions, layout: best.layout };
}

/** For columns that the user named. Where the layout gives each a meaning, their names decide. */
function arrange(
  header: readonly string[],
  positions: number[],
  wanted: Wanted,
  warnings: string[],
): Choice {
  const names = positions.map((at) => header[at]);
  const layout = layoutOfNames(names, wanted.layouts);
  const { meanings } = layout;
  const roles = meanings?.length === names.length && rolesIn(names, meanings);
  if (!roles || roles.every((role, i) => role === i)) return { positions, layout };

  const arranged = roles.map((role) => positions[role]);
  // Numbers are the way to overrule a header that is wrong.
  if (!wanted.names!.every(isPosition)) return { positions: arranged, layout };
  const flag = columnsFlag(header, arranged);
  warnings.push(`The columns are read in the order given, but their names suggest ${flag}`);
  return { positions, layout };
}

/** Unless a structure was asked for, columns are points if they are no other layout's usual ones. */
function layoutOfNames(names: string[], layouts: readonly Layout[]): Layout {
  if (layouts.length === 1) return layouts[0];
  const fits = (layout: Layout) =>
    layout.widths?.[0] === names.length &&
    hasColumns(names, { layouts: [layout], isOrdered: true });
  return layouts.find(fits) ?? LAYOUTS.points;
}

// Where each name of the library is explained and where it is declared. Both are read off the
// pages, so a new page or package needs no list.

import type { Pages } from './manual';
import { sectionsOf, type Section } from './sections';
import { isProse, PLUMBING } from './routes';

export interface Name {
  readonly declaredIn: Section;
  /** If not, it is a member of something that is, or one of a type's values. */
  readonly isExported: boolean;
  /** The passage of the manual, if there is one. */
  readonly definedIn: Section | undefined;
}

export type Names = ReadonlyMap<string, Name>;

const matchesIn = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, match]) => match);

/** The places in which the manual introduces a name. */
const HEADING = /^#+ (`.*)/g;
const OPENING_SIGNATURE = /^(?:\| )?(`\w+\([^`]*`)/gm;
const SUBJECT = /(?:^|\. )(`\w+(?:\([^`]*)?`) [a-z]+s /gm;
const FIRST_CELL = /^\| (`[^|]*)/gm;

/** The surest first. Tables compare exports, but they define members. */
const OF_AN_EXPORT = [HEADING, OPENING_SIGNATURE, SUBJECT, FIRST_CELL];
const OF_A_MEMBER = [HEADING, OPENING_SIGNATURE, FIRST_CELL, SUBJECT];

/** These pages list names in order to compare them, and some are other libraries' names. */
const COMPARISONS = /^(index|choosing-a-structure|coming-from|performance|race)\.md$/;

const namesAt = (place: RegExp, { text }: Section): string[] =>
  matchesIn(matchesIn(text, place).join(' '), /`(\w+)[(`]/g);

const exportOf = ({ level, title }: Section): string | undefined =>
  level === 3 ? title.replace(/\\|\(\)$/g, '') : undefined;

/** An export, a method, or the properties or the values that a section of the reference lists. */
function declaredBy(section: Section): string[] {
  const { level, title, text } = section;
  if (level === 3) return [exportOf(section)!, ...matchesIn(text, /^ +\| "([A-Z_]+)"/gm)];
  if (/^(Properties|Type Declaration)$/.test(title)) {
    return matchesIn(text, /^\| (?:<a .*?<\/a> )?`(\w+)(?:\(\))?\??` \|/gm);
  }
  return level === 5 ? matchesIn(title, /^([a-z]\w*)(?:\(\))?\??$/g) : [];
}

const sectionsIn = (pages: Pages, keep: (route: string) => boolean): Section[] =>
  [...pages].flatMap(([route, page]) => (keep(route) ? sectionsOf(route, String(page)) : []));

/** A member whose name is a plain word, such as `type`, is told from its namesakes by its company. */
const LEAST_COMPANY = 3;

export function namesOf(manual: Pages, reference: Pages): Names {
  const passages = sectionsIn(manual, (route) => isProse(route) && !COMPARISONS.test(route)).map(
    (section) => ({
      section,
      at: new Map(OF_A_MEMBER.map((place) => [place, namesAt(place, section)])),
    }),
  );
  const entries = sectionsIn(reference, (route) => !route.includes(PLUMBING)).map((section) => ({
    section,
    declared: declaredBy(section),
  }));

  const names = new Map<string, Name>();
  for (const name of new Set(entries.flatMap(({ declared }) => declared))) {
    const owners = entries.filter(({ declared }) => declared.includes(name));
    const exported = owners.find(({ section }) => exportOf(section) === name);
    const [passage] = (exported ? OF_AN_EXPORT : OF_A_MEMBER).flatMap((place) =>
      passages.filter(({ at }) => at.get(place)!.includes(name)),
    );
    const neighbours = [...(passage?.at.values() ?? [])].flat();
    const companyIn = ({ declared }: (typeof entries)[number]) =>
      declared.filter((other) => neighbours.includes(other)).length;
    const owner = exported ?? owners.sort((a, b) => companyIn(b) - companyIn(a))[0];
    if (!exported && /^[a-z]+$/.test(name) && companyIn(owner) < LEAST_COMPANY) continue;
    names.set(name, {
      declaredIn: owner.section,
      isExported: owner === exported,
      definedIn: passage?.section,
    });
  }
  return names;
}

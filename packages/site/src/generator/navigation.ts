import type { DefaultTheme } from 'vitepress';
import type { Pages } from './manual';
import { PLAYGROUND } from './routes';

/** The sidebar's groups. A name that ends in a slash takes the rest of that folder. */
const GROUPS: Record<string, string[]> = {
  Start: ['index', 'choosing-a-structure', 'coming-from', 'glossary'],
  Guide: ['api', 'queries', 'snapshots', 'background-builds', 'typescript', 'compare'],
  Structures: ['structures/kd-tree', 'structures/'],
  'Your own structure': ['wrap-your-structure', 'testing'],
  Course: ['course/index', 'course/', 'playground'],
  Inside: ['how-it-works', 'performance', 'snapshot-format', 'code-map'],
  Reference: ['reference/index', 'reference/'],
};

export const TOP_BAR: DefaultTheme.NavItem[] = [
  { text: 'Manual', link: '/', activeMatch: '^/(?!course/|reference/)' },
  { text: 'Course', link: '/course/', activeMatch: '^/course/' },
  // With a target, the router leaves the link to the browser.
  { text: 'Playground', link: `/${PLAYGROUND}`, target: '_self', noIcon: true },
  { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
];

/** The sidebar takes HTML. */
function titleOf(route: string, markdown: string): string {
  const title = /^# (.*)$/m.exec(markdown)?.[1] ?? route;
  return title.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** Every page but the source files is listed once. One that no group names goes under "More". */
export function sidebarOf(pages: Pages): DefaultTheme.SidebarItem[] {
  const unlisted = new Set(
    [...pages.keys()].filter((route) => route.endsWith('.md') && !route.startsWith('source/')),
  );
  const take = (name: string) =>
    [...unlisted]
      .filter((route) => (name.endsWith('/') ? route.startsWith(name) : route === `${name}.md`))
      .filter((route) => unlisted.delete(route));
  const groupOf = (text: string, routes: string[]): DefaultTheme.SidebarItem => ({
    text,
    items: routes.map((route) => ({
      text: route === 'index.md' ? 'Overview' : titleOf(route, String(pages.get(route))),
      link: `/${route.replace(/(^|\/)index\.md$/, '$1')}`,
    })),
  });
  const named = Object.entries(GROUPS).map(([text, names]) => groupOf(text, names.flatMap(take)));
  return [...named, groupOf('More', [...unlisted])].filter(({ items }) => items!.length > 0);
}

/** In the course and in the reference, their own group comes first. */
export function sidebarsOf(pages: Pages): DefaultTheme.SidebarMulti {
  const groups = sidebarOf(pages);
  const ledBy = (first: string) => [
    ...groups.filter(({ text }) => text === first),
    ...groups.filter(({ text }) => text !== first),
  ];
  return { '/course/': ledBy('Course'), '/reference/': ledBy('Reference'), '/': groups };
}

import { posix } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import type { Pages } from './manual';
import { PLAYGROUND, PLAYGROUND_GUIDE, PLUMBING } from './routes';

/** The sidebar's groups. A name that ends in a slash takes the rest of that folder. */
const GROUPS: Record<string, string[]> = {
  Start: ['index', 'race', 'map', 'choosing-a-structure', 'coming-from', 'glossary'],
  Guide: ['api', 'queries', 'views', 'snapshots', 'background-builds', 'typescript', 'compare'],
  Structures: ['structures/kd-tree', 'structures/'],
  'Your own structure': ['wrap-your-structure', 'wrapping/', 'testing'],
  Course: ['course/index', 'course/', PLAYGROUND_GUIDE],
  Inside: ['how-it-works', 'performance', 'snapshot-format', 'code-map'],
  Reference: ['reference/index', 'reference/'],
};

export const TOP_BAR: DefaultTheme.NavItem[] = [
  { text: 'Manual', link: '/', activeMatch: '^/(?!course/|reference/|race|map)' },
  { text: 'Race', link: '/race' },
  { text: 'Map', link: '/map' },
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

const isListed = (route: string): boolean =>
  route.endsWith('.md') && !route.startsWith('source/') && !route.endsWith(`/${PLUMBING}.md`);

/** The routes that a page links to, in order. `only` picks the lines to read. */
function linksIn(pages: Pages, route: string, only = /^.*$/gm): string[] {
  const text = String(pages.get(route)).match(only)?.join('\n') ?? '';
  const links = [...text.matchAll(/\]\(([^)#]+\.md)/g)];
  return links.map(([, link]) => posix.join(posix.dirname(route), link));
}

/**
 * Every page is listed once. One that no group names follows the page before it in the README's
 * table, or else joins the group of a page that links to it, or else goes under "More".
 */
export function sidebarOf(pages: Pages): DefaultTheme.SidebarItem[] {
  const unlisted = new Set([...pages.keys()].filter(isListed));
  const take = (name: string) =>
    [...unlisted]
      .filter((route) => (name.endsWith('/') ? route.startsWith(name) : route === `${name}.md`))
      .filter((route) => unlisted.delete(route));
  const groups = Object.entries(GROUPS).map(([text, names]) => ({
    text,
    routes: names.flatMap(take),
  }));

  const table = linksIn(pages, 'index.md', /^\| \[.*$/gm);
  for (const [i, route] of table.entries()) {
    const { routes } = groups.find((group) => group.routes.includes(table[i - 1])) ?? groups[0];
    if (unlisted.delete(route))
      routes.splice(routes.indexOf(table[i - 1]) + 1 || routes.length, 0, route);
  }
  // The pages under "Start" link to everything, so they choose last.
  for (const { routes } of [...groups.slice(1), groups[0]]) {
    for (const route of routes)
      routes.push(...linksIn(pages, route).filter((to) => unlisted.delete(to)));
  }

  const itemOf = (route: string) => ({
    text: route === 'index.md' ? 'Overview' : titleOf(route, String(pages.get(route))),
    link: `/${route.replace(/(^|\/)index\.md$/, '$1')}`,
  });
  return [...groups, { text: 'More', routes: [...unlisted] }]
    .filter(({ routes }) => routes.length > 0)
    .map(({ text, routes }) => ({ text, items: routes.map(itemOf) }));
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

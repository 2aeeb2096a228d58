import GithubSlugger from 'github-slugger';

/** A heading, and the text up to the next one. */
export interface Section {
  readonly route: string;
  readonly anchor: string;
  readonly level: number;
  readonly title: string;
  /** With its heading. A page is its sections' texts, joined. */
  readonly text: string;
}

/** Code comes first, so that what looks like a heading inside it is passed over. */
const CODE_OR_HEADING = /^(`{3,})[^]*?^\1$|^(#+) (.*)$/gm;

export function sectionsOf(route: string, page: string): Section[] {
  const slugger = new GithubSlugger();
  const headings = [...page.matchAll(CODE_OR_HEADING)].filter(([, fence]) => !fence);
  return headings.map(({ 2: marks, 3: title, index }, i) => ({
    route,
    anchor: slugger.slug(title.replace(/\]\(.*?\)/g, '')),
    level: marks.length,
    title,
    text: page.slice(i === 0 ? 0 : index, headings[i + 1]?.index),
  }));
}

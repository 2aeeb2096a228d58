// Makes VitePress read a page as GitHub does, so that one text serves both.

import { slug } from 'github-slugger';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { withExponentsRaised } from './exponents';
import { PLAYGROUND } from './routes';

/** Vue would take `{{` for the start of an expression. */
function keepBracesLiteral({ renderer: { rules } }: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = rules[name]!;
    rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

function raiseExponents({ renderer: { rules } }: MarkdownRenderer): void {
  const render = rules.text!;
  rules.text = (...args) => withExponentsRaised(render(...args));
}

/** The playground is no page of VitePress's, so its router must leave the link alone. */
function openPlaygroundByBrowser({ renderer: { rules } }: MarkdownRenderer): void {
  const render = rules.link_open!;
  rules.link_open = (tokens, i, ...rest) => {
    if (tokens[i].attrGet('href')?.includes(PLAYGROUND)) tokens[i].attrSet('target', '_self');
    return render(tokens, i, ...rest);
  };
}

export const MARKDOWN: MarkdownOptions = {
  anchor: { slugify: (title) => slug(title) },
  // It would take `{ filter }` at the end of a line for attributes.
  attrs: { disable: true },
  theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
  config(md) {
    keepBracesLiteral(md);
    raiseExponents(md);
    openPlaygroundByBrowser(md);
  },
};

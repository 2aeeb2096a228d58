import { inBrowser, withBase, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { LiveFigure } from './live-figure';
import '@dyn/playground/palette.css';
import './page.css';
import './figure.css';
import './drawing.css';
import './race.css';

/** A link to a scene may name the root of the server, where `npm run playground` has it. */
function forwardSceneLinks(): void {
  const { pathname, hash } = location;
  if (pathname === withBase('/') && hash.includes('=')) {
    location.replace(withBase('/playground/index.html') + hash);
  }
}

export const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    app.component('LiveFigure', LiveFigure);
    if (!inBrowser) return;
    router.onAfterRouteChange = () => void dispatchEvent(new Event('routechange'));
    forwardSceneLinks();
    addEventListener('hashchange', forwardSceneLinks);
  },
};

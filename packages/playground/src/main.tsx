import { render } from 'preact';
import { App } from './view/app';
import { followAppearance } from './view/appearance';

followAppearance();
render(<App />, document.getElementById('page')!);

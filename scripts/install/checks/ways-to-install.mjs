import { describe } from 'node:test';
import manual from '../../manual.cjs';
import { gitUrl, install } from '../install.mjs';
import { installed } from '../support.mjs';
import { testLinks, testUsable } from '../usable.mjs';

// This builds the project again. It is a slow step, so no other check waits for it.
install(installed('git'), [gitUrl]);

describe('installed from the tarball', () => testUsable(installed('tarball')));
describe('installed as separate packages', () =>
  testUsable(installed('packages'), manual.withScope));
describe('installed from git', () => {
  testUsable(installed('git'));
  testLinks(installed('git'));
});

// The address bar and the history.
import assert from 'node:assert/strict';
import {
  assertShowsLibrary,
  atStep,
  linkedScene,
  onScreen,
  pageTest,
  press,
  shows,
} from './support';

pageTest('the address keeps up with playback', 'script=i3000&step=0&speed=30', async (page) => {
  await press(page, 'Play');
  await linkedScene(page, /step=[2-9]\d\b/);
  const [shown, linked] = await page.evaluate(() => {
    const position = document.querySelector('#position').textContent;
    dispatchEvent(new Event('blur'));
    return [/\d+/.exec(position)[0], /step=(\d+)/.exec(location.hash)[1]];
  });
  assert.equal(linked, shown);
  await shows(page, '.primary', 'Pause');
});

pageTest('Back returns to a scene that was made by hand', 'scenario=empty-plane', async (page) => {
  for (const x of [200, 500, 800]) await page.mouse.click(...(await onScreen(page, x, 300)));
  await page.selectOption('[name=scenario]', 'dummies');
  await atStep(page, 480);
  await page.goBack();
  await assertShowsLibrary(page, await linkedScene(page, /step=3\b/));
  await page.goForward();
  await atStep(page, 480);
});

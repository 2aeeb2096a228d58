import assert from 'node:assert/strict';
import { figureOn, heading, hydrated, says, siteTest } from './support';

siteTest('the front page leads to a race in which all agree', '', async (page) => {
  await hydrated(page);
  await page.getByRole('link', { name: 'Race', exact: true }).first().click();
  const race = await figureOn(page, 'race');
  await says(race, /dyn (wins|loses|is level).* All 5 found the same pairs/);
  const times = await race.locator('td').allTextContents();
  assert(times.length === 10 && times.every((time) => Number(time) > 0), String(times));

  await race.getByRole('button', { name: 'Pause' }).click();
  for (const choice of ['1k', '100%', 'Crowds'])
    await race.getByLabel(choice, { exact: true }).check();
  await says(race, /too early.* each of 1 frame,/);
  await race.getByRole('button', { name: 'Start' }).click();
  await says(race, /dyn (wins|loses|is level).* All 5 found the same pairs/);
});

siteTest(
  'the race explains its scene, and keeps it in the address',
  'race.html?count=7',
  async (page) => {
    const race = await figureOn(page, 'race');
    const isChosen = (name) =>
      race.getByRole('radio', { name, exact: true, checked: true }).waitFor();
    await isChosen('5k');
    for (const choice of ['1k', 'Crowds']) await race.getByLabel(choice, { exact: true }).check();
    await race.getByText('small patches').waitFor();

    for (const link of ['Course', 'Race']) {
      await page.getByRole('link', { name: link, exact: true }).first().click();
      await (link === 'Race' ? isChosen('Even') : heading(page, 'A short course'));
      await page.goBack();
      await Promise.all(['1k', 'Crowds'].map(isChosen));
    }
    await page.reload();
    await Promise.all(['1k', 'Crowds'].map(isChosen));
  },
);

siteTest('leaving a running race stops it at once', 'race.html?count=1000', async (page) => {
  await says(await figureOn(page, 'race'), /each of \d\d+ frames/);
  await page.getByRole('link', { name: 'Course', exact: true }).first().click();
  await heading(page, 'A short course');
  // An error in the next frames would fail the test.
  for (let i = 0; i < 3; i++) await page.evaluate(() => new Promise(requestAnimationFrame));
});

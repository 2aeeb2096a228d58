import assert from 'node:assert/strict';
import { figureOn, hydrated, says, siteTest } from './support';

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

// The charts of the performance page.
import assert from 'node:assert/strict';
import { hydrated, siteTest } from './support';

for (const [colorScheme, theme] of [
  ['dark', 'dark'],
  ['light', 'dark'],
  ['dark', 'light'],
]) {
  siteTest(
    `a phone can read the charts, in the ${theme} theme on a ${colorScheme} system`,
    'performance.html',
    async (page) => {
      await hydrated(page);
      await page.evaluate(
        (isDark) => document.documentElement.classList.toggle('dark', isDark),
        theme === 'dark',
      );
      const charts = await page.locator('.vp-doc img').all();
      assert(charts.length >= 3);
      for (const chart of charts) {
        const { labelSize, paper } = await chart.evaluate(measureChart, [
          ...(await chart.screenshot()),
        ]);
        assert(labelSize >= 11, `labels of ${labelSize} px`);
        assert.equal(paper < 128 ? 'dark' : 'light', theme);
      }
    },
    { viewport: { width: 390, height: 720 }, colorScheme },
  );
}

/** The size of a chart's labels as shown, and the brightness of its left edge. */
async function measureChart(image, screenshot) {
  const svg = await (await fetch(image.src)).text();
  const [, width, fontSize] = /viewBox="0 0 (\d+).*font-size="(\d+)"/.exec(svg);
  const pen = new OffscreenCanvas(3, 200).getContext('2d');
  pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(screenshot)])), 0, 0);
  return {
    labelSize: (fontSize * image.width) / width,
    paper: pen.getImageData(2, 199, 1, 1).data[0],
  };
}

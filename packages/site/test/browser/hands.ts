// Two ways to work a figure. Each story in figures.ts is told with both.
import assert from 'node:assert/strict';

const button = (figure, name) => figure.getByRole('button', { name, exact: true });

export const pointer = (figure) => ({
  async press(name, times = 1) {
    for (let i = 0; i < times; i++) await button(figure, name).click();
  },
  async slideToEnd() {
    const { width, height } = await figure.getByRole('slider').boundingBox();
    await figure.getByRole('slider').click({ position: { x: width - 2, y: height / 2 } });
  },
  chooseNext: (name) => figure.getByLabel(name, { exact: true }).click(),
});

export function keyboard(figure) {
  const keys = figure.page().keyboard;

  /** Starts just before the figure, as a reader who has clicked on its drawing does. */
  async function tabTo(control) {
    const hasFocus = () => control.evaluate((element) => element === document.activeElement);
    if (await hasFocus()) return;
    await figure.click({ position: { x: 3, y: 3 } });
    for (let i = 0; i < 4 && !(await hasFocus()); i++) await keys.press('Tab');
    assert(await hasFocus(), `Tab does not reach ${control}`);
  }

  return {
    async press(name, times = 1) {
      await tabTo(button(figure, name));
      for (let i = 0; i < times; i++) await keys.press(i % 2 ? 'Space' : 'Enter');
    },
    async slideToEnd() {
      await tabTo(figure.getByRole('slider'));
      await keys.press('End');
    },
    async chooseNext() {
      await tabTo(figure.getByRole('radio', { checked: true }));
      await keys.press('ArrowRight');
    },
  };
}

/** Where the site's switch between light and dark keeps the visitor's choice. */
const CHOICE = 'vitepress-theme-appearance';

function chosen(): string | null {
  try {
    return localStorage.getItem(CHOICE);
  } catch {
    // The browser's settings may forbid storage.
    return null;
  }
}

/** Keeps the page as light or as dark as the site is, or else as the system is. */
export function followAppearance(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  function apply(): void {
    const choice = chosen();
    const isDark = choice === 'dark' || (choice !== 'light' && system.matches);
    document.documentElement.classList.toggle('dark', isDark);
  }
  apply();
  system.addEventListener('change', apply);
  addEventListener('storage', apply);
}

import { useLayoutEffect, useMemo, useState } from 'preact/hooks';

/**
 * Settings that are kept in the address, so that Back, a reload and a link all restore them.
 * @param choices The values that each may have. An address with any other gives the usual one.
 */
export function useAddressed<Settings extends object>(
  usual: Settings,
  choices: { [Name in keyof Settings]: readonly Settings[Name][] },
): [Settings, (settings: Settings) => void] {
  const [search, setSearch] = useState(location.search);
  const names = Object.keys(usual) as (keyof Settings & string)[];

  useLayoutEffect(() => {
    const follow = () => setSearch(location.search);
    // The theme sends it, since a link to the page that is open leaves its figures in place.
    addEventListener('routechange', follow);
    return () => removeEventListener('routechange', follow);
  }, []);

  const settings = useMemo(() => {
    const given = new URLSearchParams(search);
    const valueOf = (name: (typeof names)[number]) =>
      choices[name].find((value) => String(value) === given.get(name)) ?? usual[name];
    return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Settings;
  }, [search]);

  function change(next: Settings): void {
    const address = new URL(location.href);
    for (const name of names) {
      if (next[name] === usual[name]) address.searchParams.delete(name);
      else address.searchParams.set(name, String(next[name]));
    }
    history.replaceState(history.state, '', address);
    setSearch(address.search);
  }
  return [settings, change];
}

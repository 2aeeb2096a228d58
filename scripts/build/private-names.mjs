// A user's minifier cannot shorten the names of properties, so the build shortens those that never
// leave a package. A manifest's `privateFolders` lists where such names are declared.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const BUILT_INS = [Object, Function, Array, Map, Set, String, Number, Promise, Error, ArrayBuffer]
  .concat([Object.getPrototypeOf(Int32Array), AbortController, AbortSignal, MessagePort])
  .concat([Symbol, WeakMap, WeakRef, FinalizationRegistry, EventTarget])
  .flatMap((type) => [type, type.prototype])
  .concat([Math, Reflect, Object.getPrototypeOf(performance), [].keys().next()])
  .flatMap((holder) => Object.getOwnPropertyNames(holder))
  .concat('next', 'return', 'throw', 'cause');

const LETTERS = [...'etrnsoiacluhdpfmgbywvkxzjqABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/**
 * Options for esbuild, which give `import` and `require` the same short names. A name is shortened if
 * a class or an interface in a private folder declares it, and no built-in or other type does. Of an
 * exported type only the `private` members count, and of a class that users can extend, none.
 */
export async function shortNamesOf({ folder, manifest: { privateFolders } }) {
  if (!privateFolders) return {};
  const { default: ts } = await import('typescript');
  const read = (file) => readFileSync(join(folder, 'src', file), 'utf8');
  const entries = read('index.ts') + read('internal.ts');
  const exported = new Set(entries.match(/\w+/g));
  const extendable = new Set(entries.replace(/type (\w+|{[^}]*})/g, '').match(/\w+/g));
  const [hidden, shown] = [new Set(), new Set(BUILT_INS)];
  const uses = new Map();

  const files = readdirSync(join(folder, 'src'), { recursive: true }).sort();
  for (const file of files.filter((each) => each.endsWith('.ts'))) {
    const visit = (node) => {
      const isParameter = ts.isParameterPropertyDeclaration(node, node.parent);
      if ((ts.isClassElement(node) || ts.isTypeElement(node) || isParameter) && node.name?.text) {
        const owner = (isParameter ? node.parent : node).parent.name?.text;
        const isPrivate = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
        const isOwn = isPrivate ? !extendable.has(owner) : owner && !exported.has(owner);
        (isOwn && privateFolders.includes(file.split(sep)[0]) ? hidden : shown).add(node.name.text);
      }
      if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      // A string may be used as the name of a property.
      if (ts.isStringLiteral(node)) shown.add(node.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  }

  const names = [...hidden].filter((name) => !shown.has(name));
  names.sort((a, b) => uses.get(b) - uses.get(a));
  const short = ['', ...LETTERS]
    .flatMap((first) => LETTERS.map((second) => first + second))
    .filter((name) => !shown.has(name));
  return {
    mangleProps: new RegExp(`^(${names.join('|')})$`),
    mangleCache: Object.fromEntries(names.map((name, i) => [name, short[i]])),
  };
}

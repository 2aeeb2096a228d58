// Writes api/released/: for each public package, a program that compiles only while the package
// still offers what it offers now. Run it when a release is made, and at no other time.
//
// Each export is restated under a name of its own. Inside a restatement, other exports keep their
// real names, as they would in a user's program, so that additions to them break nothing.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { packages, root } from '../scripts/workspace.mjs';

/** Types that users only receive, which may therefore gain required members. */
const RECEIVED = new RegExp(
  '(Block|Cell|Comparison|Dataset|EuclideanSpace|HalfPlanes|Index|Latency|Machine|Maxima|Method|' +
    'Neighbour|Progress|Queries|Report|Result|Series|SkippedRow|Stats|Tree|Voronoi|WithRange)$',
);

/**
 * Types that public ones mention, and that users cannot name. `QueryHints` may refuse more wrong
 * programs in a later release, and test/types.test.ts holds the right ones.
 */
const UNPROMISED = ['BundledPairs', 'QueryHints'];

const published = packages().filter(({ manifest }) => !manifest.private);
const program = declarationsOf(published.map(({ folder }) => join(folder, 'src', 'index.ts')));
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const exportsByPackage = published.map(({ name, folder }) => {
  const index = program.getSourceFile(join(folder, 'src', 'index.d.ts'));
  return [name, checker.getExportsOfModule(checker.getSymbolAtLocation(index))];
});
const publicNames = new Map(
  exportsByPackage.flatMap(([name, symbols]) =>
    symbols.map((symbol) => [resolve(symbol), `${namespaceOf(name)}.${symbol.name}`]),
  ),
);

const folder = join(root, 'api', 'released');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, symbols] of exportsByPackage) {
  writeFileSync(join(folder, `${name}.ts`), reportOn(name, symbols));
}

function has(node, modifier) {
  return ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags[modifier];
}

function isLoneMethod(node) {
  const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
  return isMethod && checker.getSymbolAtLocation(node.name).declarations.length === 1;
}

/** The compiler lets a method's parameters become narrower, but not those of a property. */
function asProperty(method) {
  const { modifiers, name, questionToken, typeParameters, parameters, type } = method;
  const { factory } = ts;
  const create = ts.isMethodSignature(method)
    ? factory.createPropertySignature
    : factory.createPropertyDeclaration;
  const signature = factory.createFunctionTypeNode(typeParameters, parameters, type);
  return create(modifiers, name, questionToken, signature);
}

function namespaceOf(name) {
  return `$${name.replaceAll('-', '_')}`;
}

/** A program over the declarations that the sources emit, in which every type is written out. */
function declarationsOf(entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitted = new Map();
  const emitting = { ...options, declaration: true, emitDeclarationOnly: true };
  ts.createProgram(entries, emitting).emit(undefined, (file, text) => emitted.set(file, text));

  const host = ts.createCompilerHost(options, true);
  const isSource = (file) => emitted.has(file.replace(/\.ts$/, '.d.ts'));
  host.fileExists = (file) => emitted.has(file) || (!isSource(file) && ts.sys.fileExists(file));
  host.readFile = (file) => emitted.get(file) ?? ts.sys.readFile(file);
  const paths = {
    '@dyn/*/internal': [join(root, 'packages/*/src/internal.d.ts')],
    '@dyn/*': [join(root, 'packages/*/src/index.d.ts')],
  };
  const indexes = entries.map((entry) => entry.replace(/\.ts$/, '.d.ts'));
  return ts.createProgram(indexes, { ...options, paths }, host);
}

function reportOn(name, symbols) {
  const restated = new Map();
  const lines = [];

  function restate(symbol) {
    if (restated.has(symbol)) return restated.get(symbol);
    const taken = new Set(restated.values());
    let own = symbol.name;
    while (taken.has(own)) own += '_';
    restated.set(symbol, own);
    for (const declaration of symbol.declarations) lines.push(print(declaration, own));
    return own;
  }

  function nameOf(node) {
    const found = checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    const [declaration] = symbol?.declarations ?? [];
    if (!declaration || symbol.flags & ts.SymbolFlags.TypeParameter) return undefined;
    if (ts.isParameter(declaration)) return undefined;
    const file = declaration.getSourceFile();
    if (program.isSourceFileDefaultLibrary(file)) return undefined;
    if (file.fileName.includes('node_modules')) return 'any';
    // A class that is not exported is an index, or else the inside of a block, which may change.
    const isInside = ts.isClassDeclaration(declaration) && !symbol.name.endsWith('Index');
    const isOpaque = isInside || UNPROMISED.includes(symbol.name);
    return publicNames.get(symbol) ?? (isOpaque ? 'any' : restate(symbol));
  }

  function print(declaration, own) {
    const rewrite = (context) => {
      const { factory } = context;
      const visit = (node) => {
        if (node === declaration.name) return factory.createIdentifier(own);
        if (node.kind === ts.SyntaxKind.ExportKeyword) return undefined;
        if (ts.isObjectBindingPattern(node)) return factory.createIdentifier(`_${node.pos}`);
        // No restatement could equal a class with protected members, or a unique symbol.
        if (ts.isParameter(node) && node.name.text === 'this') return undefined;
        if (node.operator === ts.SyntaxKind.UniqueKeyword) return node.type;
        if (ts.isComputedPropertyName(node) && ts.isIdentifier(node.expression)) {
          return factory.createComputedPropertyName(
            factory.createIdentifier(nameOf(node.expression)),
          );
        }
        // Members that are not public would make two classes incomparable.
        if (has(node, 'Private') || has(node, 'Protected')) return undefined;
        if (node.name && ts.isPrivateIdentifier(node.name)) return undefined;
        if (ts.isHeritageClause(node) && nameOf(node.types[0].expression) === 'any')
          return undefined;
        if (isLoneMethod(node)) return asProperty(ts.visitEachChild(node, visit, context));
        const named = node.typeName ?? node.qualifier ?? node.exprName ?? heritageOf(node);
        const target = named && nameOf(named);
        if (!target) return ts.visitEachChild(node, visit, context);
        if (target === 'any') return factory.createKeywordTypeNode(ts.SyntaxKind.AnyKeyword);
        const id = factory.createIdentifier(target);
        const args = ts.visitNodes(node.typeArguments, visit);
        if (node.exprName) return factory.createTypeQueryNode(id, args);
        if (!heritageOf(node)) return factory.createTypeReferenceNode(id, args);
        return factory.createExpressionWithTypeArguments(id, args);
      };
      return (node) => ts.visitNode(node, visit);
    };
    const [node] = ts.transform(declaration, [rewrite]).transformed;
    const text = printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
    if (!ts.isVariableDeclaration(declaration)) return text;
    return `declare const ${text};`;
  }

  const heritageOf = (node) =>
    ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;

  for (const exported of symbols) {
    const symbol = resolve(exported);
    lines.push(
      ...checksOf(exported, symbol, restate(symbol), `${namespaceOf(name)}.${exported.name}`),
      '',
    );
  }
  const body = lines.join('\n');
  const imports = published
    .filter((each) => body.includes(`${namespaceOf(each.name)}.`))
    .map((each) => `import * as ${namespaceOf(each.name)} from '@dyn/${each.name}';`);
  return ['// Written by api/pin.mjs. Do not edit.', ...imports, '', body].join('\n');
}

function checksOf(exported, symbol, then, now) {
  const [declaration] = symbol.declarations;
  const isValue =
    symbol.flags & ts.SymbolFlags.Value &&
    !exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  const isClass = ts.isClassDeclaration(declaration);
  const checks = [];
  if (isValue) checks.push(`${now} satisfies typeof ${then};`);
  if (!(symbol.flags & ts.SymbolFlags.Type)) return checks;

  // Each free parameter gets a type that nothing else fits, since `any` would hide a change.
  const args = declaration.typeParameters
    ?.map(({ name, constraint }) => (constraint ? 'any' : `{ is: '${name.text}' }`))
    .join(', ');
  const [oldType, newType] = [then, now].map((type) => (args ? `${type}<${args}>` : type));
  const { kind, operator } = declaration.type ?? {};
  const isChoice = kind === ts.SyntaxKind.UnionType || operator === ts.SyntaxKind.KeyOfKeyword;
  if (!isChoice) checks.push(`(now: ${newType}): ${oldType} => now;`);
  if (isChoice || (!isClass && !RECEIVED.test(symbol.name))) {
    checks.push(`(then: ${oldType}): ${newType} => then;`);
  }
  const inherited = isClass ? declaration.members.filter((member) => has(member, 'Protected')) : [];
  if (isValue && inherited.length > 0) {
    const uses = inherited.map((member) => `this.${member.name.text}`).join(', ');
    checks.push(`abstract class ${then}Heir extends ${newType} { uses = [${uses}]; }`);
  }
  // Assignment alone would not notice that an optional member has gone.
  if (!isChoice) checks.push(`(name: keyof ${oldType}): keyof ${newType} => name;`);
  return checks;
}

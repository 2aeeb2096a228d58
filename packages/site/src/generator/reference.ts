// The reference: one page for each public package, generated from its types and their comments.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Application,
  Converter,
  ReflectionKind,
  TSConfigReader,
  type TypeDocOptions,
} from 'typedoc';
import { load as loadMarkdownPlugin, type PluginOptions } from 'typedoc-plugin-markdown';
import type { Pages } from './manual';
import { setPlumbingAside } from './plumbing';
import { PLUMBING } from './routes';

function publicPackages(root: string): string[] {
  return readdirSync(join(root, 'packages')).filter((name) => {
    const manifest = join(root, 'packages', name, 'package.json');
    return existsSync(manifest) && !JSON.parse(readFileSync(manifest, 'utf8')).private;
  });
}

const indexOf = (names: string[], aside: string[]): string => `# Reference

The exports of every package, generated from the types and their comments. The [API](../api.md) page is the shorter way in.

${names.map((name) => `- [\`dyn/${name}\`](${name}.md)`).join('\n')}

Most programs need nothing else. What the bundled structures are made of is listed apart: the plumbing of ${aside.map((name) => `[\`dyn/${name}\`](${name}/${PLUMBING}.md)`).join(' and of ')}.
`;

const plumbingHeadOf = (name: string): string => `# The plumbing of dyn/${name}

[\`dyn/${name}\`](../${name}.md) exports these too. The bundled structures are made of them, and the manual does not need them.`;

/** TypeDoc gives each re-export a heading with nothing under it, which a search would rank first. */
function withShortReExports(page: string): string {
  return page.replace(/^## References\n[^]*?(?=^## |$(?![^]))/m, (section) => {
    const stubs = section.matchAll(/^### (.*)\n\n.*\]\((.*)\)$/gm);
    const links = [...stubs].map(([, name, link]) => `[${name}](${link})`);
    return `## Shared with other packages\n\n${links.join(', ')}\n\n`;
  });
}

export async function referenceOf(root: string, manual: Pages): Promise<Pages> {
  const names = publicPackages(root);
  const out = mkdtempSync(join(tmpdir(), 'dyn-reference-'));
  const options: TypeDocOptions & PluginOptions = {
    entryPoints: names.map((name) => join(root, 'packages', name, 'src', 'index.ts')),
    tsconfig: join(root, 'packages', 'site', 'tsconfig.reference.json'),
    plugin: [(app) => loadMarkdownPlugin(app as Parameters<typeof loadMarkdownPlugin>[0])],
    out,
    router: 'module',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    pageTitleTemplates: { module: 'dyn/{name}' },
  };
  try {
    const app = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
      for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
        module.name = module.name.replace(/\/src$/, '');
      }
    });
    const project = await app.convert();
    if (!project) throw new Error('TypeDoc could not read the packages. Its errors are above.');
    const aside = setPlumbingAside(project, app.serializer, manual);
    await app.generateOutputs(project);
    const pageOf = (name: string) =>
      withShortReExports(readFileSync(join(out, `${name}.md`), 'utf8'));
    return new Map([
      ['reference/index.md', indexOf(names, aside)],
      ...names.map((name) => [`reference/${name}.md`, pageOf(name)] as const),
      ...aside.map((name) => {
        const page = pageOf(`${name}/${PLUMBING}`).replace(/^# .*/, plumbingHeadOf(name));
        return [`reference/${name}/${PLUMBING}.md`, page] as const;
      }),
    ]);
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

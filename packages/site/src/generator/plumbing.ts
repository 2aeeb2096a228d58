// Two packages export what the bundled structures are made of. Those exports are released, so the
// reference keeps them, but on pages of their own.

import { DeclarationReflection, ReflectionGroup, ReflectionKind } from 'typedoc';
import type { ProjectReflection, Serializer } from 'typedoc';
import type { Pages } from './manual';
import { isProse, PLUMBING } from './routes';

const WITH_PLUMBING = ['core', 'geometry'];

/** The names that the manual writes as code. */
function namesIn(manual: Pages): Set<string> {
  const prose = [...manual].filter(([route]) => isProse(route));
  const code = prose.flatMap(([, text]) => String(text).match(/`[^`\n]+`|^import [^;]*;/gm) ?? []);
  return new Set(code.join(' ').match(/\w+/g));
}

/**
 * Moves each export that the manual does not mention to a module `NAME/plumbing`. A type stays if
 * something that stays is declared with it. Returns the packages that have such a module.
 */
export function setPlumbingAside(
  project: ProjectReflection,
  serializer: Serializer,
  manual: Pages,
): string[] {
  const mentioned = namesIn(manual);
  const modules = project.children!;
  const front = new Set(
    modules.flatMap(({ name, children = [] }) =>
      children.filter((child) => !WITH_PLUMBING.includes(name) || mentioned.has(child.name)),
    ),
  );
  // A set's loop also visits what is added on the way.
  for (const declaration of front) {
    const json = JSON.stringify(serializer.toObject(declaration));
    for (const [, id] of json.matchAll(/"target":(\d+)/g)) {
      const used = project.getReflectionById(Number(id));
      if (
        used?.isDeclaration() &&
        used.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])
      )
        front.add(used);
    }
  }

  for (const module of modules.filter(({ name }) => WITH_PLUMBING.includes(name))) {
    const aside = new DeclarationReflection(
      `${module.name}/${PLUMBING}`,
      ReflectionKind.Module,
      project,
    );
    project.registerReflection(aside, undefined, undefined);
    project.addChild(aside);
    for (const child of module.children!.filter((each) => !front.has(each))) {
      module.removeChild(child);
      child.parent = aside;
      aside.addChild(child);
    }
    const { groups = [] } = module;
    for (const owner of [module, aside]) {
      owner.groups = groups
        .map((group) =>
          Object.assign(new ReflectionGroup(group.title, owner), {
            children: group.children.filter(({ parent }) => parent === owner),
          }),
        )
        .filter(({ children }) => children.length > 0);
    }
  }
  return WITH_PLUMBING;
}

// The manual links to source files and folders. These pages stand for them in the site.

import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { isFolder } from './routes';

const LANGUAGES: Record<string, string> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.tsx': 'tsx',
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.json': 'json',
  '.css': 'css',
};

const FRONT_MATTER = '---\nsearch: false\naside: false\nprev: false\nnext: false\n---';

const isGenerated = (name: string): boolean => /^(\.|node_modules$|dist$)/.test(name);

function isText(file: string): boolean {
  const bytes = readFileSync(file);
  return isUtf8(bytes) && !bytes.includes(0);
}

function codeOf(root: string, path: string): string {
  if (!isText(join(root, path)))
    return 'This is a binary file. You will find it in the repository.';
  const code = readFileSync(join(root, path), 'utf8').trimEnd();
  const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${LANGUAGES[extname(path)] ?? 'text'}:line-numbers\n${code}\n${fence}`;
}

/** Subfolders get no link, or one link to a package would pull in all of it. Nor do binary files. */
function listingOf(root: string, path: string): string {
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => !isGenerated(name))
    .map((entry) => {
      const { name } = entry;
      if (entry.isDirectory()) return `- ${name}/`;
      return isText(join(root, path, name)) ? `- [${name}](${name})` : `- ${name} (binary)`;
    })
    .join('\n');
}

/** Markdown for a file or a folder. A folder's links are relative to the folder. */
export function sourcePage(root: string, path: string): string {
  const body = isFolder(root, path) ? listingOf(root, path) : codeOf(root, path);
  return `${FRONT_MATTER}\n\n# \`${path}\`\n\n${body}\n`;
}

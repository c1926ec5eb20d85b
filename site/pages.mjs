// Copies the README, the manual and every file that their links lead on to, as the pages of the site.
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SUBPATHS } from '../scripts/entries.mjs';
import { linksOf, replaceLinks } from '../scripts/links.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const PAGES = join(ROOT, 'site/pages');

const IMAGE = /\.(png|svg)$/;
const isFolder = (path) => statSync(join(ROOT, path)).isDirectory();

/** A source file or a folder gets a page too, so that a link to an example works as it does in a checkout. */
function pageOf(path) {
  if (isFolder(path)) return posix.join(path, 'index.md');
  if (path.endsWith('.md') || IMAGE.test(path)) return path.replace(/README\.md$/, 'index.md');
  return `${path.replace(/\.(?=\w+$)/, '-')}.md`;
}

function markdownOf(path) {
  if (isFolder(path)) {
    const readme = posix.join(path, 'README.md');
    if (existsSync(join(ROOT, readme))) return markdownOf(readme);
    const items = readdirSync(join(ROOT, path)).map((name) => `- [${name}](${name})`);
    return `# ${path}\n\n${items.join('\n')}\n`;
  }
  const text = readFileSync(join(ROOT, path), 'utf8');
  const language = extname(path).slice(1) || 'text';
  if (language !== 'md') return `---\nsearch: false\n---\n\n# ${path}\n\n\`\`\`\`${language}\n${text}\`\`\`\`\n`;
  const entry = SUBPATHS.find((name) => path.startsWith('docs/entries/') && path.endsWith(`/${name}.md`));
  return entry ? `${text}\n[The API of \`exact-units/${entry}\`](/api/exact-units/${entry}/index.md)\n` : text;
}

/** Writes the pages, and gives the path and title of each in the order of the README's tables. */
export function writePages() {
  const rows = markdownOf('README.md').match(/^\|.*/gm).join('\n');
  const manual = readdirSync(join(ROOT, 'docs'), { recursive: true }).map(
    (name) => `docs/${name.replaceAll(sep, '/')}`,
  );
  const paths = new Set(['README.md', ...linksOf(rows), ...manual.filter((path) => path.endsWith('.md'))]);
  const pages = [];
  for (const path of paths) {
    const file = join(PAGES, pageOf(path));
    mkdirSync(dirname(file), { recursive: true });
    if (IMAGE.test(path)) {
      cpSync(join(ROOT, path), file);
      continue;
    }
    const folder = isFolder(path) ? path : posix.dirname(path);
    const text = replaceLinks(markdownOf(path), (link) => {
      const target = posix.join(folder, link);
      // dead-links.mjs reports it, with all the others.
      if (!existsSync(join(ROOT, target))) return link;
      paths.add(target);
      return `./${posix.relative(folder, pageOf(target))}`;
    });
    writeFileSync(file, text);
    pages.push({ path: pageOf(path), title: /^# (.*)/m.exec(text)[1] });
  }
  return pages;
}

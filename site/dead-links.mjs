// VitePress checks only links between its pages. This also checks fragments, files, menus and the playground's links.
import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'https://site.invalid';

const attributes = (html, name) =>
  [...html.matchAll(new RegExp(`<\\w[^<>]*? ${name}="([^"]*)"`, 'g'))].map(([, text]) => text);

/** Each link within a built site that leads nowhere, as text. `base` is the path that the site is served at. */
export function deadLinks(folder, base) {
  const files = new Map(
    readdirSync(folder, { recursive: true }).map((name) => [
      base + name.replaceAll(sep, '/'),
      name.endsWith('.html') ? readFileSync(join(folder, name), 'utf8') : '',
    ]),
  );
  const ids = new Map([...files].map(([path, html]) => [path, new Set(attributes(html, 'id'))]));

  return [...files].flatMap(([page, html]) =>
    [...new Set(attributes(html, '(?:href|src)'))]
      .filter((link) => {
        const { origin, pathname, hash } = new URL(link, ORIGIN + page);
        if (origin !== ORIGIN) return false;
        const found = ids.get(decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
        return !found || (hash !== '' && !found.has(decodeURIComponent(hash.slice(1))));
      })
      .map((link) => `${page} links to ${link}`),
  );
}

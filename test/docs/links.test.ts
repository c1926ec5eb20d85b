// The two parts of the site's build that need none of its tools.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { linksOf, replaceLinks } from '../../scripts/links.mjs';
import { deadLinks } from '../../site/dead-links.mjs';

test('the links of a page are its relative ones, outside code', () => {
  const page = '[`a`](a.md#x) [b](#y) [c](https://example.com) `f[0](d)` <img src="e.png">\n```ts\ng[0](h)\n```\n';
  expect(linksOf(page)).toEqual(['a.md', 'e.png']);
  expect(replaceLinks(page, (path) => `./${path}`)).toBe(page.replace('a.md', './a.md').replace('e.png', './e.png'));
});

test('a link to a missing file or fragment, or outside the base, is dead', () => {
  const folder = mkdtempSync(join(tmpdir(), 'exact-units-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const live = ['/units/', 'api/', 'api/index.html#%CF%80', '#top', 'https://example.com/other'];
  const dead = ['gone.html', 'api/#gone', '#gone', '/api/'];
  mkdirSync(join(folder, 'api'));
  writeFileSync(join(folder, 'api/index.html'), '<h2 id="π"><a href="../#top">');
  writeFileSync(join(folder, 'index.html'), `<h1 id="top">${[...live, ...dead].map((link) => `<a href="${link}">`)}`);
  expect(deadLinks(folder, '/units/')).toEqual(dead.map((link) => `/units/index.html links to ${link}`));
});

// `npm run site`: builds the manual, the API reference and the playground into site/dist, and fails on a dead link.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { buildPage } from '../playground/build.mjs';
import { writeApi } from './api.mjs';
import { deadLinks } from './dead-links.mjs';
import { PAGES, ROOT, writePages } from './pages.mjs';

const SITE = join(ROOT, 'site');
const base = process.env.SITE_BASE ?? '/';
if (!/^\/(.*\/)?$/.test(base)) throw new Error(`SITE_BASE is "${base}". It must start and end with a slash.`);

rmSync(PAGES, { recursive: true, force: true });
const contents = { base, pages: writePages(), entries: await writeApi() };
writeFileSync(join(PAGES, 'contents.json'), JSON.stringify(contents));
cpSync(join(ROOT, 'playground/icon.svg'), join(PAGES, 'public/icon.svg'));

await build(SITE);
await buildPage({ outdir: join(SITE, 'dist/playground'), manual: '../' });

const dead = deadLinks(join(SITE, 'dist'), base);
if (dead.length > 0) {
  console.error(`Dead links:\n${dead.join('\n')}`);
  process.exitCode = 1;
} else {
  console.log('The site is in site/dist. To look at it: npm start --prefix site');
}

import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const { name, description, version } = read('../../package.json');

// build.mjs writes this. The pages are in the order of the README's tables.
const { base, pages, entries } = read('../pages/contents.json');

const section = (text, pattern) => ({
  text,
  items: pages.filter(({ path }) => pattern.test(path)).map(({ path, title }) => ({ text: title, link: `/${path}` })),
});

/** A heading such as "Returns" would be a result of its own, hundreds of times. Its text stays with the name above it. */
function renderForSearch(source, env, markdown) {
  const html = markdown.render(env.relativePath.startsWith('api/') ? source.replace(/^#{4,} .*/gm, '') : source, env);
  return env.frontmatter?.search === false ? '' : html;
}

export default defineConfig({
  title: name,
  description,
  base,
  srcDir: 'pages',
  outDir: 'dist',
  // Without this, every page holds a copy of the menus' data.
  metaChunk: true,
  head: [['link', { rel: 'icon', href: `${base}icon.svg` }]],
  // dead-links.mjs checks them all.
  ignoreDeadLinks: true,
  markdown: {
    // Braces are text, and a heading has the fragment that it has on GitHub.
    attrs: { disable: true },
    anchor: {
      slugify: (text) =>
        text
          .toLowerCase()
          .replace(/[^\p{L}\p{N}_ -]/gu, '')
          .replaceAll(' ', '-'),
    },
    config(markdown) {
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index].content)}</code>`;
    },
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    logo: '/icon.svg',
    search: { provider: 'local', options: { _render: renderForSearch, disableDetailedView: true } },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!api/)' },
      { text: 'API', link: '/api/exact-units/', activeMatch: '^/api/' },
      // The playground is no page of VitePress, so its router must leave the link alone.
      { text: 'Playground', link: '/playground/', target: '_self' },
      { text: version, link: '/docs/upgrading' },
    ],
    sidebar: {
      '/': [
        { items: [{ text: 'Introduction', link: '/' }] },
        section('Guide', /^docs\/guide\//),
        section('Entries', /^docs\/entries\//),
        section('Reference', /^docs\/(reference\/|[^/]+$)|^examples\/index/),
      ],
      '/api/': [
        {
          text: 'Values',
          items: ['Quantity', 'Point', 'Unit'].map((text) => ({ text, link: `/api/${name}/interfaces/${text}` })),
        },
        { text: 'Entries', items: entries.map((text) => ({ text, link: `/api/${text}/` })) },
      ],
    },
  },
});

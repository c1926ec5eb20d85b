// Writes the API reference as Markdown, from the TSDoc of each entry.
import { join } from 'node:path';
import { Application } from 'typedoc';
import { SOURCES } from '../scripts/entries.mjs';
import { PAGES, ROOT } from './pages.mjs';

const specifierOf = (entry) => (entry === 'index' ? 'exact-units' : `exact-units/${entry}`);

/** Writes the pages, and gives what users import, such as `exact-units/money`. */
export async function writeApi() {
  const typedoc = await Application.bootstrapWithPlugins({
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    entryPoints: Object.values(SOURCES).map((source) => join(ROOT, source)),
    tsconfig: join(ROOT, 'tsconfig.json'),
    name: 'API reference',
    readme: 'none',
    outputs: [{ name: 'markdown', path: join(PAGES, 'api') }],
    entryFileName: 'index',
    logLevel: 'Warn',
    // `npm run typecheck` checks the source. The helper types of signatures stay private by design.
    skipErrorChecking: true,
    validation: { notExported: false },
    excludePrivate: true,
    excludeProtected: true,
    excludeExternals: true,
    disableSources: true,
    groupOrder: ['Functions', 'Classes', 'Interfaces', 'Variables', '*'],
    membersWithOwnFile: ['Class', 'Interface'],
    hidePageHeader: true,
    // An example then follows the summary, and not the tables of types.
    blockTagsPreserveOrder: ['@example'],
    useCodeBlocks: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    typeDeclarationFormat: 'table',
  });
  const project = await typedoc.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  // TypeDoc names a module after its folder, which is `src` for the root and ends in the subpath for the others.
  for (const module of project.children) {
    const folder = module.name.split('/').at(-1);
    module.name = specifierOf(folder in SOURCES ? folder : 'index');
  }
  await typedoc.generateOutputs(project);
  if (typedoc.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');
  return Object.keys(SOURCES).map(specifierOf);
}

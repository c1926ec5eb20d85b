// Compares each release's exports with the present ones, and the types that `Parameters` and `ReturnType` derive.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, entriesOf } from './builds.mjs';
import { fieldsOf, misfit } from './misfit.mjs';

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  paths: { 'ts-toolbelt*': [join(ROOT, 'node_modules/ts-toolbelt*')] },
};

/** Compiles a module that imports each entry twice, as `was_money` and `now_money`, and then holds `text`. */
function compile(folder, text) {
  const imports = entriesOf(folder).flatMap((entry) =>
    Object.entries({ was: folder, now: ROOT }).map(([side, root]) => {
      const path = join(root, 'dist', entry);
      if (!existsSync(`${path}.d.cts`)) throw new Error(`${path}.d.cts is missing. Run: npm run build`);
      return `import type * as ${side}_${entry} from ${JSON.stringify(`${path}.cjs`)};`;
    }),
  );
  const file = ts.createSourceFile('/derived.cts', `${imports.join('\n')}\n${text}`, ts.ScriptTarget.ES2022);
  const host = ts.createCompilerHost(OPTIONS);
  const getSourceFile = (name, ...rest) => (name === file.fileName ? file : host.getSourceFile(name, ...rest));
  const checker = ts.createProgram([file.fileName], OPTIONS, { ...host, getSourceFile }).getTypeChecker();
  return { checker, statements: file.statements };
}

/** The names that are gone, and the text of each type to derive, with `SIDE_` before the name of its entry. */
function survey(folder) {
  const { checker, statements } = compile(folder, '');
  const exportsOf = ({ moduleSpecifier }) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
        .map((symbol) => [
          symbol.name,
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ]),
    );
  const gone = [];
  const derived = [];
  const seen = new Set();

  function deriveFrom(name, type) {
    const last = type.getCallSignatures().at(-1);
    if (last) derived.push(`Parameters<${name}>`);
    // A function that returns the type it was given may come to take more, and so to return more.
    if (last && !last.getReturnType().isTypeParameter()) derived.push(`ReturnType<${name}>`);
  }

  function visit(name, was, now) {
    deriveFrom(name, was);
    if (was.getConstructSignatures().length) derived.push(`ConstructorParameters<${name}>`);
    // Every unit has the members of `Unit`, so each declaration is visited once.
    if (!(was.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(was) || seen.has(was.symbol)) return;
    seen.add(was.symbol);
    for (const field of fieldsOf(checker, was)) {
      const member = `${name}['${field.name}']`;
      if (!checker.getPropertyOfType(now, field.name)) gone.push(member);
      else deriveFrom(member, checker.getTypeOfSymbol(field));
    }
  }

  entriesOf(folder).forEach((entry, index) => {
    const present = exportsOf(statements[2 * index + 1]);
    for (const [key, was] of exportsOf(statements[2 * index])) {
      const [name, now] = [`SIDE_${entry}.${key}`, present.get(key)];
      const meanings = [ts.SymbolFlags.Type, ts.SymbolFlags.Value].filter((meaning) => was.flags & meaning);
      if (!now || meanings.some((meaning) => !(now.flags & meaning))) {
        gone.push(name);
        continue;
      }
      if (was.flags & ts.SymbolFlags.Type) {
        const needed = was.declarations[0].typeParameters?.filter((parameter) => !parameter.default) ?? [];
        const given = needed.length ? `<${needed.map(() => 'any')}>` : '';
        visit(name + given, checker.getDeclaredTypeOfSymbol(was), checker.getDeclaredTypeOfSymbol(now));
      }
      if (was.flags & ts.SymbolFlags.Value) {
        visit(`(typeof ${name})`, checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now));
      }
    }
  });
  return { gone, derived };
}

export function compareTypes({ version: release, folder }) {
  const { gone, derived } = survey(folder);
  const pairs = derived.map((type) => ['was_', 'now_'].map((side) => type.replace('SIDE_', side)));
  const { checker, statements } = compile(folder, `type Derived = [${pairs.flat().join(',\n')}];`);
  const types = statements.at(-1).type.elements.map((node) => checker.getTypeFromTypeNode(node));

  const shown = (type) => type.replace('SIDE_', '');
  const differences = gone.map((name) => ({ family: 'names', call: shown(name), was: 'exported', now: 'gone' }));
  derived.forEach((type, index) => {
    const [was, now] = types.slice(2 * index, 2 * index + 2);
    const family = type.startsWith('ReturnType') ? 'results' : 'parameters';
    const reason = family === 'results' ? misfit(checker, now, was, false) : misfit(checker, was, now, true);
    if (reason) differences.push({ family, call: shown(type), was: checker.typeToString(was), now: reason });
  });
  return { differences: differences.map((found) => ({ ...found, release })), compared: derived.length };
}

// Runs a case, which is the text of one expression, on a build, and tells whether two outcomes differ.

/** These entries share names with others, so a case writes `fraction.gcd`. All other exports stand bare. */
export const QUALIFIED = ['fraction', 'integer', 'plain', 'constants', 'music', 'check'];

/** What a value of the library shows: its text, and what that leaves out. */
function textOf(value) {
  const { decimals, rounding, float, kind } = value.toJSON?.() ?? {};
  const facts = Object.entries({ decimals, rounding, float, kind }).filter(([, fact]) => fact !== undefined);
  return facts.length ? `${value} [${facts.map((fact) => fact.join(' ')).join(', ')}]` : String(value);
}

/** A result as a tree of text, which two builds can share. */
function treeOf(value) {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, treeOf);
  if (value.toString !== Object.prototype.toString) return textOf(value);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, treeOf(field)]));
}

function print(tree) {
  if (typeof tree !== 'object') return tree;
  if (Array.isArray(tree)) return `[${tree.map(print).join(', ')}]`;
  const fields = Object.entries(tree).map(([key, field]) => `${key}: ${print(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** An object may gain fields, and nothing else may change. */
function kept(was, now) {
  if (typeof was !== 'object' || typeof now !== 'object') return was === now;
  return was.length === now.length && Object.keys(was).every((key) => kept(was[key], now[key]));
}

/** A function from a case's text to `{ value, result }`, or to `{ error, ours }`, where `ours` marks a UnitsError. */
export function runnerOf(entries) {
  const scope = {};
  for (const [name, exports] of Object.entries(entries)) {
    Object.assign(scope, QUALIFIED.includes(name) ? { [name]: exports } : exports);
  }
  const evaluate = new Function(...Object.keys(scope), 'return (call) => eval(call)')(...Object.values(scope));
  return (call) => {
    try {
      const value = evaluate(call);
      return { value, result: treeOf(value) };
    } catch (error) {
      return { error: `${error.name}: ${error.message}`, ours: error instanceof scope.UnitsError };
    }
  };
}

const describe = ({ error, result }) => (error ? `throws ${error}` : print(result));

/** `{ was, now }` as text, or nothing if the result is kept, or was a refusal and is no raw error now. */
export function difference(was, now) {
  const same = was.error ? !was.ours || !now.error || now.ours : !now.error && kept(was.result, now.result);
  return same ? undefined : { was: describe(was), now: describe(now) };
}

/** As `difference`, for the measures found in `text`. One more is newly accepted input, so only lost ones count. */
export function differenceInFinds(was, now, text) {
  if (was.error || now.error) return difference(was, now);
  const lost = was.result.filter((old) => !now.result.some((find) => kept(old, find)));
  const gained = now.result.filter((find) => !was.result.some((old) => kept(old, find)));
  const list = (finds) =>
    finds.map(({ start, end, ...measure }) => `"${text.slice(start, end)}" ${print(measure)}`).join('; ') || 'nothing';
  return lost.length ? { was: list(lost), now: list(gained) } : undefined;
}

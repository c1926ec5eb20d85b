// From what a caller passes as a unit to the interned object. Interning lets caches hit; no result depends on it.
import { tagOf } from '../class-tags.js';
import { remember } from '../unit/cache.js';
import { isCatalogued } from '../unit/lookup.js';
import { adoptSpec, parseSpec, type UnitSpec } from '../unit/spec.js';
import { UnitValue } from './unit.js';

/** The catalogue's own units are never dropped, so `unit('kg')` is always `Kg`. */
const catalogued = new Map<string, UnitValue>();
const byKey = new Map<string, UnitValue>();
const byText = new Map<string, UnitValue>();
const byObject = new WeakMap<object, UnitValue>();

/** The last two strings looked up, which in a loop are its source and its target. */
const newest = {} as { text?: string; unit: UnitValue };
const older = {} as typeof newest;

/** The one object for a spec. Equal units that were given other names are other objects. */
export function internUnit(spec: UnitSpec): UnitValue {
  const words = spec.terms.map(([atom]) => atom.words);
  const key = words.some(Boolean) ? spec.key + JSON.stringify(words) : spec.key;
  const cache = key === spec.key && isCatalogued(spec) ? catalogued : byKey;
  return cache.get(key) ?? remember(cache, key, new UnitValue(spec), cache === byKey ? 2000 : Infinity);
}

/** The unit for a strict unit string or a `Unit`. */
export function toUnit(value: unknown): UnitValue {
  if (typeof value === 'string')
    return value === newest.text ? newest.unit : value === older.text ? older.unit : find(value);
  return (value as object | undefined)?.constructor === UnitValue ? (value as UnitValue) : adopt(value);
}

function find(text: string): UnitValue {
  const unit = byText.get(text) ?? remember(byText, text, internUnit(parseSpec(text)));
  older.text = newest.text;
  older.unit = newest.unit;
  newest.text = text;
  return (newest.unit = unit);
}

/** Takes in a unit that another copy of the package made. */
function adopt(value: unknown): UnitValue {
  // An object that `new Quantity` took for a unit is in the same cache, and is no `Unit` here.
  return tagOf(value) === 'unit' ? cachedFor(value as object, () => adoptSpec(value)) : internUnit(adoptSpec(value));
}

/** The unit that an object stands for, made once. */
export function cachedFor(object: object, make: () => UnitSpec): UnitValue {
  if (!byObject.has(object)) byObject.set(object, internUnit(make()));
  return byObject.get(object) as UnitValue;
}

// A percentage is a pure number, but a pocket calculator takes `100 + 10%` for 110. Where the two differ, neither is given.
import { AmbiguousInputError } from '../../core/errors.js';
import type { QuantityValue } from '../../core/quantity/quantity.js';
import type { UnitValue } from '../../core/quantity/unit.js';
import type { Syntax, Tree } from '../syntax/parser.js';
import type { Token } from '../syntax/tokens.js';

/** What a part of a formula is made of: only bare numbers, only shares such as `5%`, or anything else. */
export type Makeup = 'bare' | 'share' | 'other';

type Leaves = (token: Token) => QuantityValue | undefined;

function isShare({ dimension, spec }: UnitValue): boolean {
  return dimension === '1' && spec.factor.lowerThan(1);
}

function isOne(tree: Tree): boolean {
  return tree.type === 'number' && !!tree.token.amount?.amount.equals(1);
}

function makeupOfPart(text: string, tree: Tree, valueOf: Leaves): Makeup {
  if (!('parts' in tree)) {
    const unit = valueOf(tree.token)?.unit;
    return !unit || unit.symbol === '1' ? 'bare' : isShare(unit) ? 'share' : 'other';
  }
  const makeups = tree.parts.map((part) => makeupOfPart(text, part, valueOf));
  const isSum = tree.type === 'chain' && '+-'.includes(tree.operators[0].text);
  // Both readings of `1 + 5%` are 1.05.
  const index = isSum && makeups[0] !== 'share' ? makeups.indexOf('share', isOne(tree.parts[0]) ? 2 : 1) : -1;
  if (isSum && index > 0) {
    const { text: sign, at } = tree.operators[index - 1];
    const advice = `For a share of what stands before it, write as in 200 * (1 ${sign} 10%).`;
    throw new AmbiguousInputError(text, ['a share of the amount before', 'a pure number'], at, advice);
  }
  const alike = makeups.every((makeup) => makeup === makeups[0]);
  return alike && (makeups[0] !== 'share' || isSum || tree.type === 'negate') ? makeups[0] : 'other';
}

/** What a formula is made of. A share that is added to anything but shares or 1 is refused. */
export function makeupOf({ text, tree }: Syntax, valueOf: Leaves): Makeup {
  return makeupOfPart(text, tree, valueOf);
}

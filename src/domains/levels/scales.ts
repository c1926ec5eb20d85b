import { InvalidArgumentError, RationalNumber, unit, UnknownUnitError, type Unit } from '../../index.js';

/**
 * Each scale's unit, the power of a value in it that is proportional to power, and what that is at 0 dB.
 * dBu is from the voltage that puts 1 mW into 600 Ω, and dBSPL from 20 µPa.
 */
export const SCALES = {
  dBm: ['mW', 1, 1],
  dBW: ['W', 1, 1],
  'dBm/Hz': ['mW/Hz', 1, 1],
  dBV: ['V', 2, 1],
  dBuV: ['uV', 2, 1],
  dBu: ['V', 2, 0.6],
  dBSPL: ['uPa', 2, 400],
} as const;

/** Whether a value is the symbol of a scale. */
export function isScale(value: unknown): value is keyof typeof SCALES {
  return typeof value === 'string' && Object.hasOwn(SCALES, value);
}

/** Returns `value` after checking that it is the symbol of a scale. */
export function toScale(value: unknown): keyof typeof SCALES {
  if (isScale(value)) return value;
  const known = Object.keys(SCALES).join(', ');
  if (typeof value !== 'string') throw new InvalidArgumentError('scale', value, `one of ${known}`);
  throw new UnknownUnitError(value, value, 0, [], ` The scales are ${known}.`);
}

/** The unit that a scale measures in. */
export function unitOf(scale: keyof typeof SCALES): Unit {
  return unit(SCALES[scale][0]);
}

/** What is 0 dB on a scale, in `target` to the scale's power. Throws for a unit of another dimension. */
export function referenceOf(scale: keyof typeof SCALES, target: Unit): RationalNumber {
  const [, power, reference] = SCALES[scale];
  return unitOf(scale).amount(1).to(target).amount.toRationalNumber().pow(power).multiplyBy(reference);
}

/** A scale as people write it. */
export function displayOf(scale: keyof typeof SCALES): string {
  return scale === 'dBuV' ? 'dBµV' : scale === 'dBSPL' ? 'dB\u00a0SPL' : scale;
}

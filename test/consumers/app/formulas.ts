// A library of formulas that annotates no result, so the compiler has to write each type into its declarations.
import { defineBaseUnit, quantity } from 'exact-units';
import type { CheckedUnit, Dimension, Energy, Length, Point, Quantity, Speed, UnitLike } from 'exact-units';
import { calc, evaluate, formula, uncertain, type Formula, type Uncertain } from 'exact-units/formula';
import { ActivePower } from 'exact-units/kinds';
import { series, type Series } from 'exact-units/series';

const [m, v, h, room] = [quantity(2, 'kg'), quantity(3, 'km/h'), quantity(1, 'ft'), quantity(20, 'degC')] as const;
declare const typed: string;

export const energy = calc('m * v^2 / 2 + m * 9.80665[m/s^2] * h', { m, v, h });
export const joules = calc('m * v**2 / 2', { m, v }, 'kJ');
export const ratio = calc('exp(-h / 8.5e-3[km]) + 1', { h });
export const flow = calc('1[m^(1/3)/s] / n * h^(2/3) * sqrt(s)', { n: 0.013, h, s: 0.01 });
export const warmer = calc('if(room < 0[degC], room, room + 5[deltaC])', { room });
export const kept = calc('2 * P', { P: ActivePower.of(1, 'kW') }, 'W');
export const many = calc('m * v^2 / 2', { m, v: series([1, 2], 'm/s') });
export const unsure = calc('2 * x', { x: uncertain(h, quantity(1, 'mm')) });
export const dynamic = calc(typed, { m, v: series([1, 2], 'm/s') });
export const deep = calc('n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n*(1+n))))))))))))) * h', {
  n: 2,
  h,
});

export const speed = formula('d / t', { d: 'km', t: 'min' }, 'km/h');
export const crowding = formula('seats / A', { seats: defineBaseUnit('seat'), A: 'm^2' });
export const fast = speed({ d: h, t: quantity(1, 's') });
export const { numbers } = speed;

export const lerp = <D extends Dimension>(a: Quantity<D>, b: Quantity<D>, t: number) =>
  calc('a + (b - a) * t', { a, b, t }, a.unit);
export const square = <D extends Dimension, U extends string>(x: Series<D, U>) => calc('x^2', { x });
export const area = <U extends string>(side: Quantity<Length, U>) => calc('side^2', { side });
export const twice = <Q extends Quantity>(x: Q) => calc('2 * x', { x });
export const halves = <S extends Series>(x: S) => calc('x / 2', { x });
export const field = evaluate(typed, { as: 'mm', values: { h } });
export const ofRow = <Row extends { h: Quantity<Length> }>(row: Row) => calc('2 * h', row);
export const ofText = <Text extends string>(text: Text) => calc(text, { h });
export const inUnit = <V extends UnitLike>(unit: CheckedUnit<V, Length>) => calc('2 * h', { h }, unit);
export const doubler = <D extends Dimension>({ unit }: Quantity<D>) => formula('2 * x', { x: unit }, unit);

export const checked: [
  Quantity<Energy>,
  Quantity<Energy, 'kJ'>,
  number,
  Quantity<Speed>,
  Point,
  Series<Energy>,
  Uncertain<Length>,
  Quantity<Length>,
  Formula<{ d: 'km'; t: 'min' }, Quantity<Speed, 'km/h'>>,
  Quantity<Length>,
] = [energy, joules, ratio.toNumber(), flow, warmer, many, unsure, deep, speed, lerp(h, h, 0.5)];

// @ts-expect-error: a mass and a length
calc('m + h', { m, h });
// @ts-expect-error: a point in a product
calc('2 * room', { room });
// @ts-expect-error: a momentum is no energy
calc('m * v', { m, v }, 'J');
// @ts-expect-error: a mass for a length
speed({ d: m, t: quantity(1, 's') });

import { Kg, parseQuantity, quantity, tryParseQuantity } from 'exact-units';
import type { Dimension, Length, Mass, Point, Quantity, Temperature, Time } from 'exact-units';
import { unitNames } from 'exact-units/cldr';
import { formatDuration, fromDuration, toDuration, type DurationFields } from 'exact-units/duration';
import { formatMoney, money, parseMoney, roundMoney, type Money, type Price } from 'exact-units/money';
import { findMeasures, formatMeasure, parseMeasure, type DifferenceOf, type Measure } from 'exact-units/text';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

type Kilograms = Quantity<Mass, 'kg'>;

declare const text: string;
declare const maybe: 'kg' | undefined;
declare const dynamic: Quantity;

// `as` types every value of a measure, and `form` tells which there are.
const load = parseMeasure(text, { as: 'kg' });
expectType<Measure<Kilograms>>(load);
expectType<Measure<Kilograms>>(parseMeasure(text, { as: Kg }));
expectAssignable<Measure<Quantity<Mass>>>(load);
expectAssignable<Measure>(load);
expectNotAssignable<Measure<Quantity<Length>>>(load);
expectError(load.value);
if (load.form === 'amount') expectType<boolean>(load.approximate);
if (load.form === 'range') expectType<Kilograms[]>([load.low, load.high]);
if (load.form === 'bound') expectType<'<' | '<=' | '>' | '>='>(load.comparator);
if (load.form === 'tolerance') expectType<Kilograms>(load.tolerance);
if (load.form === 'size') expectType<Kilograms[]>(load.sides);
if (load.form === 'pair') expectType<[Kilograms, Kilograms]>(load.values);

// Without a sure `as`, only the run time knows the unit.
expectType<Measure>(parseMeasure(text));
expectType<Measure>(parseMeasure(text, { assume: 'kg' }));
expectNotAssignable<Measure<Quantity<Mass>>>(parseMeasure(text, { as: maybe }));
expectError(parseMeasure(text, { as: 'kgg' }));
expectError(parseMeasure(text, { as: 'kg', assume: 'm' }));

// The tolerance of a point is a difference.
const oven = parseMeasure(text, { as: 'degC' });
if (oven.form === 'tolerance') {
  expectType<Quantity<Temperature, 'deltaC'>>(oven.tolerance);
  expectType<Point<'degC'>>(oven.value.plus(oven.tolerance));
}
declare const step: DifferenceOf<Point<'degF'>>;
expectType<Quantity<Temperature, 'deltaF'>>(step);

// What is found is a measure with its place.
const [found] = findMeasures(text, { as: 'kg' });
expectType<number[]>([found.start, found.end]);
if (found.form === 'range') expectType<Kilograms>(found.low);
expectNotAssignable<Measure<Quantity<Mass>>[]>(findMeasures(text));
expectNotAssignable<Measure<Quantity<Mass>>[]>(findMeasures(text, { as: maybe }));
expectError(findMeasures(text, { as: 'kgg' }));

expectType<string>(formatMeasure(found, { locale: 'de', fraction: [2, 4] }));
expectType<string>(formatMeasure(oven));
expectError(formatMeasure(Kg.amount(1)));
expectError(formatMeasure({ form: 'range', low: Kg.amount(1) }));

// The options that the readers share.
expectType<Quantity<Time, 's'>>(parseQuantity(text, { as: 's', clock: 'm:ss' }));
expectType<Kilograms>(parseQuantity(text, { as: 'kg', stored: true }));
expectType<Measure>(parseMeasure(text, { names: unitNames({}) }));
expectError(tryParseQuantity(text, { clock: 'hh:mm' }));
expectError(parseMeasure(text, { names: { locale: 'ru' } }));

// Durations are times.
expectType<Quantity<Time, 's'>>(fromDuration({ hours: 1, minutes: undefined }));
expectType<DurationFields>(toDuration(quantity(90, 'min')));
expectType<DurationFields>(toDuration(dynamic));
expectType<Quantity<Time, 's'>>(fromDuration(toDuration(quantity(1, 'km').divideBy(quantity(5, 'km/h')))));
expectType<string>(formatDuration(quantity(1, 'h'), { style: 'clock' }));
expectError(fromDuration({ hour: 1 }));
expectError(fromDuration('PT1H'));
expectError(toDuration(Kg.amount(1)));
expectType<string>(formatDuration(quantity(5, 'min/km'), { style: 'clock' }));
expectError(formatDuration(quantity(1, 'h'), { style: 'digital' }));

// `per` makes the result a price.
const price = parseMoney(text, { as: 'EUR', per: 'kg' });
expectType<Price<'EUR', Mass>>(price);
expectType<Price<'EUR', Mass>>(parseMoney(text, { as: 'EUR', per: Kg }));
expectType<Quantity<Dimension<'EUR'>, 'EUR'>>(roundMoney(price.multiplyBy(quantity(250, 'g'))));
expectNotAssignable<Money<'EUR'>>(price);
expectNotAssignable<Price<'EUR', Length>>(price);
expectNotAssignable<Price<'EUR', Mass>>(parseMoney(text, { per: 'kg' }));
expectError(roundMoney(price));
expectError(parseMoney(text, { as: 'EUR', per: 'kgg' }));
expectType<string>(formatMoney(price));
expectType<string>(formatMoney(money(1, 'EUR'), { notation: 'compact' }));
expectError(formatMoney(quantity(1, 'km/h')));

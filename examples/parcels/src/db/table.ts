// The table, and how each column holds its quantities.
import { customType, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { quantity, quantitySchema } from 'exact-units';
import { currency, money } from 'exact-units/money';
import type { Parcel } from '../parcel.js';

/** Twelve places hold every whole number of ounces exactly: 1 oz is 0.028349523125 kg. */
export const WEIGHT_SCALE = 12;

// A nested query gives a NUMERIC as a double, which holds up to 15 digits. So neither column may have more.
// The value of a placeholder is untyped: it may be null, or in any unit.
type Numeric = string | number | null;

const kilograms = customType<{ data: Parcel['weight']; driverData: Numeric }>({
  dataType: () => `numeric(15, ${WEIGHT_SCALE})`,
  toDriver: (weight) => (weight === null ? null : weight.to('kg').toFixed(WEIGHT_SCALE)),
  fromDriver: (amount) => quantity(amount!, 'kg'),
});

const euros = customType<{ data: Parcel['price']; driverData: Numeric }>({
  dataType: () => 'numeric(7, 2)',
  toDriver: (price) => (price === null ? null : price.to(currency('EUR')).toFixed(2)),
  fromDriver: (amount) => money(amount!, 'EUR'),
});

const side = quantitySchema('m', { keepUnit: true });

const sides = customType<{ data: Parcel['size']; driverData: Record<keyof Parcel['size'], unknown> }>({
  dataType: () => 'jsonb',
  fromDriver: ({ length, width, height }) => ({
    length: side.parse(length),
    width: side.parse(width),
    height: side.parse(height),
  }),
});

export const parcels = pgTable('parcels', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  label: text().notNull(),
  weight: kilograms('weight_kg').notNull(),
  size: sides().notNull(),
  price: euros('price_eur').notNull(),
});

/** Stands in for the migrations of a larger service. */
export const CREATE_TABLE = `
  create table if not exists parcels (
    id integer primary key generated always as identity,
    label text not null,
    weight_kg ${parcels.weight.getSQLType()} not null,
    size ${parcels.size.getSQLType()} not null,
    price_eur ${parcels.price.getSQLType()} not null
  )`;

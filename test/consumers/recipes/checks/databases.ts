// Uses the recipes of docs/guide/databases.md, on PostgreSQL.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { Decimal } from '@prisma/client/runtime/client';
import { eq, gt, relations, sql, sum } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { quantity } from 'exact-units';
import { fromDuration } from 'exact-units/duration';
import { Kysely, PostgresDialect } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import pg from 'pg';
import parseInterval from 'postgres-interval';
import { mass } from './drizzle.js';
import { SECONDS, toInterval } from './interval.js';
import { heavierThan } from './kysely.js';
import { kilograms } from './numeric.js';
import { dataOf, weightOf } from './prisma.js';

const postgres = new PGlite();
after(() => postgres.close());

const vans = pgTable('vans', { id: integer().primaryKey() });
const parcels = pgTable('parcels', { van: integer(), weight: mass('weight_kg') });
const schema = {
  vans,
  parcels,
  load: relations(vans, ({ many }) => ({ parcels: many(parcels) })),
  carrier: relations(parcels, ({ one }) => ({ carrier: one(vans, { fields: [parcels.van], references: [vans.id] }) })),
};

/** No double holds it. */
const LONG = quantity('123456.000000000001', 'kg');

const db = drizzle(postgres, { schema });
await db.execute('create table vans as select 1 as id');
await db.execute(`create table parcels (van integer, weight_kg ${parcels.weight.getSQLType()})`);
await db.insert(parcels).values([
  { van: 1, weight: LONG },
  { van: 1, weight: quantity(5, 'oz') },
]);

const weights = () => db.select({ weight: parcels.weight }).from(parcels);

test('Drizzle', async () => {
  assert.deepEqual(await weights().where(gt(parcels.weight, quantity(5, 'oz'))), [{ weight: LONG }]);
  const [{ total }] = await db.select({ total: sum(parcels.weight).mapWith(parcels.weight) }).from(parcels);
  assert.equal(String(total), '123456.141747615626 kg');
  // @ts-expect-error A length is no weight.
  db.insert(parcels).values({ weight: quantity(1, 'm') });
});

test('Drizzle in a nested query', async () => {
  await assert.rejects(db.query.vans.findMany({ with: { parcels: true } }), /select it as text/);
  const [van] = await db.query.vans.findMany({
    with: {
      parcels: {
        columns: { weight: false },
        extras: ({ weight }) => ({ kg: sql`${weight}::text`.as('kg') }),
      },
    },
  });
  assert.equal(String(van.parcels.map((row) => kilograms(row.kg))), `${LONG},0.141747615625 kg`);
});

test('Drizzle with placeholders and nulls', async () => {
  const { weight } = parcels;
  const least = { least: quantity(5, 'oz') };
  const converted = weights().where(gt(weight, sql.param(sql.placeholder('least'), weight)));
  assert.deepEqual(await converted.execute(least), [{ weight: LONG }]);
  await assert.rejects(
    weights()
      .where(gt(weight, sql.placeholder('least')))
      .execute(least),
  );

  const insert = db
    .insert(parcels)
    .values({ van: 2, weight: sql.placeholder('weight') })
    .returning({ weight });
  const stored = async (weight: unknown) => String((await insert.execute({ weight }))[0].weight);
  assert.equal(await stored(quantity(1, 'lb')), '0.45359237 kg');
  assert.equal(await stored(null), 'null');
  await assert.rejects(stored(quantity(1, 'm')), /not equivalent/);
  await assert.rejects(stored(5), TypeError);
  assert.deepEqual(await db.insert(parcels).values({ van: 2, weight: null }).returning({ weight }), [{ weight: null }]);
  await db.delete(parcels).where(eq(parcels.van, 2));
});

test('Kysely, also in a nested query', async () => {
  const client = { query: (text: string, values: unknown[]) => postgres.query(text, values), release() {} };
  const dialect = new PostgresDialect({ pool: { connect: async () => client } as never });
  const kysely = new Kysely<{ parcels: { weight_kg: string } }>({ dialect });
  const shown = (rows: { weight_kg: string }[]) => String(rows.map((row) => kilograms(row.weight_kg)));
  const found = (limit: string) => heavierThan(kysely, quantity(limit, 'oz'));
  assert.equal(shown(await found('5').execute()), `${LONG}`);
  assert.equal(shown(await found('4.99999999999999').execute()), `${LONG},0.141747615625 kg`);

  const nested = async (query: ReturnType<typeof found>) =>
    shown((await kysely.selectNoFrom(jsonArrayFrom(query).as('rows')).executeTakeFirstOrThrow()).rows);
  assert.equal(await nested(found('5')), `${LONG}`);
  await assert.rejects(nested(kysely.selectFrom('parcels').select('weight_kg')), /select it as text/);
});

test('pg gives a NUMERIC as text, as PGlite does', () => {
  assert.deepEqual(kilograms(pg.types.getTypeParser(pg.types.builtins.NUMERIC)('123456.000000000001')), LONG);
});

test('Prisma', () => {
  assert.equal(String(weightOf({ weightKg: new Decimal('123456.123456789012') })), '123456.123456789012 kg');
  assert.equal(String(weightOf(dataOf(quantity(5, 'oz'))).to('oz')), '5 oz');
});

const TIMES = ['93784.001001', '-5400.5', '0', '0.000001', '9000000000000.000001'].map((text) => quantity(text, 's'));

async function select(expression: string, interval: string | null) {
  const query = `select ${expression} as text from (select $1::text::interval as took) as laps`;
  return (await postgres.query<{ text: string }>(query, [interval])).rows[0].text;
}

for (const style of ['iso_8601', 'sql_standard', 'postgres_verbose', 'postgres']) {
  test(`intervals under the style ${style}`, async () => {
    await postgres.exec(`set intervalstyle = ${style}`);
    const read = async (interval: string) => quantity(await select(SECONDS, interval), 's');
    for (const time of TIMES) assert.deepEqual(await read(toInterval(time)), time);
    assert.equal(String((await read('2 days -01:00')).to('h')), '47 h');
    assert.equal(await select(SECONDS, null), null);
    for (const interval of ['1 month', '-1 year', '1 month -30 days']) {
      await assert.rejects(read(interval), /months have no fixed length/);
    }
  });
}

// pg has version 1 of postgres-interval, which leaves out fields of zero. Later versions keep them.
for (const [name, parse] of Object.entries({ pg: pg.types.getTypeParser(pg.types.builtins.INTERVAL), parseInterval })) {
  test(`the interval objects of ${name} are right under the default style alone`, async () => {
    const read = async (interval: string) => fromDuration(parse(await select('took::text', interval)));
    await postgres.exec('set intervalstyle = postgres');
    for (const time of TIMES) assert.deepEqual(await read(toInterval(time)), time);
    await assert.rejects(read('1 month'), /months have no fixed length/);
    await postgres.exec('set intervalstyle = iso_8601');
    assert.equal(String(await read('90 minutes')), '0 s');
  });
}

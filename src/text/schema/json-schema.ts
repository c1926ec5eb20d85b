// JSON Schemas in the part of the language that draft 2020-12, draft 7 and OpenAPI 3.0 share.
import { InvalidArgumentError } from '../../core/errors.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

type JSONSchema = Record<string, unknown>;

/** The converter of Standard JSON Schema. The target is `draft-2020-12`, `draft-07` or `openapi-3.0`. */
export type JSONSchemas = {
  /** Describes what the schema reads. It cannot check the text itself, nor the limits. */
  readonly input: (options: { readonly target: string }) => JSONSchema;
  /** Describes what `JSON.stringify` writes for a result. */
  readonly output: (options: { readonly target: string }) => JSONSchema;
};

/** What sets the JSON of one schema apart. Each call gives new objects. */
export interface Shape {
  /** Whether a bare number is read. */
  readonly takesNumber: boolean;
  /** The objects that are read. */
  inputs(): JSONSchema[];
  /** What is written for a result. */
  output(): JSONSchema;
}

function checkTarget(options: { readonly target: string } | undefined): void {
  const target = options?.target;
  if (!TARGETS.includes(target as string))
    throw new InvalidArgumentError('target', target, `one of ${TARGETS.join(', ')}`);
}

function objectOf(required: Record<string, JSONSchema>, optional?: Record<string, JSONSchema>): JSONSchema {
  return { type: 'object', properties: { ...required, ...optional }, required: Object.keys(required) };
}

function textOf(only?: string): JSONSchema {
  return only === undefined ? { type: 'string' } : { type: 'string', enum: [only] };
}

function readAmount(): JSONSchema {
  return { anyOf: [{ type: 'string' }, { type: 'number' }] };
}

function writtenAmount(): JSONSchema {
  return {
    type: 'string',
    pattern: '^-?[0-9]+(/[0-9]+|([.][0-9]+)?(e[+-][0-9]+)?)$',
    description: 'A decimal or a fraction',
  };
}

/** The shape of quantities. `unit` is the symbol of every result, unless they keep the unit that they came in. */
export function quantityShape(unit: string | undefined, takesNumber: boolean): Shape {
  return {
    takesNumber,
    inputs: () => ['amount', 'value'].map((name) => objectOf({ [name]: readAmount(), unit: textOf() })),
    output: () =>
      objectOf(
        { amount: writtenAmount(), unit: textOf(unit) },
        { decimals: { type: 'integer', minimum: 0 }, rounding: textOf(), float: { type: 'boolean' } },
      ),
  };
}

/** The shape of positions from an origin. */
export function positionShape(origin: string, takesNumber: boolean): Shape {
  const { inputs, output } = quantityShape(undefined, false);
  return {
    takesNumber,
    inputs: () => [objectOf({ origin: textOf(origin), offset: { anyOf: inputs() } })],
    output: () => objectOf({ origin: textOf(origin), offset: output() }),
  };
}

/** The shape of levels, whose results are on one scale. */
export function levelShape(scale: string, takesNumber: boolean): Shape {
  return {
    takesNumber,
    inputs: () => [objectOf({ level: readAmount(), scale: textOf() })],
    output: () => objectOf({ level: writtenAmount(), scale: textOf(scale) }),
  };
}

/** The converter for a shape. Each call gives a new object, which its caller may change. */
export function jsonSchemasOf({ takesNumber, inputs, output }: Shape, example: () => string): JSONSchemas {
  return {
    input: (options) => {
      checkTarget(options);
      const text = { type: 'string', minLength: 1, description: `An amount, such as ${example()}` };
      return { anyOf: [text, ...(takesNumber ? [{ type: 'number' }] : []), ...inputs()] };
    },
    output: (options) => (checkTarget(options), output()),
  };
}

// A field for a quantity. Its text is rounded, so only typing changes the value, and nothing rewrites what was typed.
import { formatQuantity, quantitySchema, type Quantity } from 'exact-units';
import type { Log } from './logs.js';

/** How the visitor wants to see quantities. */
export interface View {
  readonly unit: string;
  readonly locale: string;
}

/** The last value that was read, and the last text that was typed, with the view that it was typed in. */
export interface Field {
  readonly value: Quantity;
  readonly typed?: View & { readonly text: string; readonly message?: string };
}

/** The field after an edit. A bare number is in the unit of the view, and text that is refused leaves the value alone. */
export function edit(field: Field, text: string, view: View, { min, max }: Log): Field {
  const schema = quantitySchema(view.unit, { assume: view.unit, locale: view.locale, min, max, keepUnit: true });
  const { value = field.value, issues } = schema['~standard'].validate(text);
  return { value, typed: { ...view, text, message: issues?.[0].message } };
}

/** What the field shows. Typed text may mean something else in another unit or locale, so there the value is written. */
export function contentOf({ value, typed }: Field, { unit, locale }: View): { text: string; message?: string } {
  return typed?.unit === unit && typed.locale === locale ? typed : { text: formatQuantity(value.to(unit), { locale }) };
}

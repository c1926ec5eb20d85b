import { clinical, cooking } from 'exact-units/text';
import type { Request } from './request.js';

/** One with no locale or jargon is read with those that the visitor chose. */
export const EXAMPLES: readonly Request[] = [
  { text: `5'11"` },
  { text: '1½ cups' },
  { text: '8 lb 6 oz' },
  { text: '98.6 °F' },
  { text: '100 km/h' },
  { text: '6 L/100km' },
  { text: '6 x 33 cl' },
  { text: '750 sq ft' },
  { text: '5 ft 3 in + 20 cm to cm' },
  { text: '2 kW * 90 min to kWh' },
  { text: '5-10 kg' },
  { text: '20 ± 2 °C' },
  { text: '140 over 90 mmHg', jargon: clinical },
  { text: '2 heaped T', jargon: cooking },
  { text: '1.234,5 Kilogramm', locale: 'de' },
  { text: '500 gr', locale: '' },
  { text: '1,500 m', locale: '' },
  { text: '3 kilomters' },
];

export const PARAGRAPH =
  'Heat the oven to 200C/400F. Rub about 100 g of butter into 1½ cups of flour, press it into a 20 x 30 cm tin and ' +
  'bake for 25-30 minutes. Cool for at least 2 hours: at 3 am on 2024-05-01 nobody waited a second longer.';

// findMeasures. The sentences are made up for this check.
import { AMOUNT_SHAPES, MEASURE_SHAPES, WRITTEN, fill } from './shapes.mjs';
import { EVERYDAY, LOCALES, call, list } from './sources.mjs';

const find = (text, options) => ({ call: call('findMeasures', text, options), text });

/** Places where a measure stands clear of its neighbours. */
const CLEAR =
  list(`_ | It came to _. | We measured _ and wrote it down. | Net: _ | The sample (_) was kept. | Add _ of it, then wait. |
  Is _ enough? | "_" | First _; then rest.`);

/** Neighbours that may belong to the measure, or make it none. */
const CLOSE =
  list(`_ gauge | _ in total | _ a day | _ per tablet | _ each | _. A new one | _. In short | -_ | 10^_ | $_ | Figure _ |
  No. _ | v_ | not over _ | over _ | 2, 4 and _ | _ 2 | _ −1 | _ cubed | _ squared off | 3 _ | 2024-05-01 _ | _/ | _-long | _ x`);

const SENTENCES =
  list(`Bake at 180 °C for 25-30 minutes in a 20 cm tin. | 1½ cups plain flour | 2 tbsp olive oil, plus 1 tsp salt |
  1 (14 oz) can tomatoes | 200g/7oz dark chocolate | 1 cup (240 ml) milk | 3 cups cubed melon | a 4-to-5-pound chicken |
  Heat the oven to 200C/400F. | half a cup of sugar and two pints of stock | Take 500 mg every 6 hours, at most 4 g a day. |
  BP 120/80 mmHg, pulse 72 bpm, 37.2 °C | Glucose was 5.4 mmol/L (97 mg/dL). | Give 15 mg/kg over 30 min. | 250 mg/5 mL syrup |
  He is 6'2" and weighs 14 st 3 lb. | She ran 5 km in 24:30 min. | The box is 30 x 20 x 10 cm and weighs 1.2 kg. |
  A 65 W charger gives 20 V at 3.25 A. | It has 16 GB of memory and a 2.4 GHz radio. | A 10 kΩ ±5% resistor and 100 nF |
  The film was 120 ± 5 nm thick after 2 h at 450 K. | Winds of 12 m s-1 and 3.5 mm/h of rain | It uses 6.1 L/100km at 90 km/h. |
  Yields rose by 12% to 8.4 t/ha. | Torque to 25 Nm, or 18 ft-lbs. | At 3 am, 2 in the morning, a second chance on 5G |
  Cut 2 m of rope. Tie it 5 in from the end. | Load 3 t, drive 40 mi, wait 5 s. | 6 x 33 cl bottles`);

const shaped = Object.entries({ ...AMOUNT_SHAPES, ...MEASURE_SHAPES }).map(([family, text]) => [
  family,
  function* (sources) {
    for (const shape of list(text)) {
      yield* sources.times(12, () => find(sources.pick(CLEAR).replace('_', () => fill(shape, sources))));
    }
  },
]);

export default {
  sentences: () => SENTENCES.flatMap((text) => [find(text), find(text, { locale: 'en-GB' })]),
  *'everyday units'({ pick }) {
    for (const unit of WRITTEN.flat()) {
      for (const place of CLEAR) yield find(place.replace('_', `${pick(list('2 15 0.5 250'))} ${unit}`));
    }
  },
  *spellings({ spellings, pick }) {
    for (const word of spellings) yield find(pick(CLEAR).replace('_', () => `25 ${word}`));
  },
  ...Object.fromEntries(shaped),
  *neighbours(sources) {
    for (const place of CLOSE) {
      yield* sources.times(30, () => find(`We saw ${place.replace('_', () => fill('M W', sources))} there.`));
    }
  },
  *'as and assume'({ pick }) {
    for (const text of SENTENCES) {
      yield* [find(text, { assume: 'each' }), ...list('g mL min degC').map((as) => find(text, { as }))];
      yield find(text, { as: pick(pick(EVERYDAY)) });
    }
  },
  *'names of Intl'({ pick }) {
    for (const locale of LOCALES) {
      for (const unit of list('kilogram gram liter kilometer centimeter hour minute celsius percent megabyte')) {
        const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: pick(['long', 'short']) });
        yield find(`(${format.format(pick([3, 25, 1234.5]))})`, { locale });
      }
    }
  },
};

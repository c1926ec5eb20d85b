// The data of the page. Each log names only the unit that it was recorded in.
import { quantity, type Quantity } from 'exact-units';

/** Readings at even times, and the goal that a visitor may set between `min` and `max`. */
export interface Log {
  readonly readings: readonly Quantity[];
  /** The time from the first reading to the last. */
  readonly duration: Quantity;
  readonly goal: Quantity;
  readonly min: Quantity;
  readonly max: Quantity;
}

function log(unit: string, duration: Quantity, readings: number[], goal: number, [min, max]: [number, number]): Log {
  const of = (amount: number): Quantity => quantity(amount, unit);
  return { readings: readings.map(of), duration, goal: of(goal), min: of(min), max: of(max) };
}

export const LOGS: readonly Log[] = [
  log('kg', quantity(10, 'wk'), [78.4, 77.9, 78.1, 77, 76.2, 76.4, 75.3, 74.6, 74.8, 73.7, 73.1], 70, [0, 500]),
  log('degC', quantity(24, 'h'), [-1.5, -3, -2.2, 3.4, 9.8, 12.6, 10.1, 4.7, 1.2], 5, [-100, 100]),
  log('km/h', quantity(75, 'min'), [0, 24.5, 31, 27.2, 14.8, 12.1, 46.3, 38, 29.4, 26, 0], 25, [0, 500]),
  log('L/(100*km)', quantity(12, 'mo'), [7.4, 6.9, 6.3, 6.1, 6.4, 6.8, 7.2], 6, [0, 100]),
  log('hPa', quantity(7, 'd'), [1021, 1018, 1009, 996, 991, 1002, 1012, 1016], 1013.25, [0, 2000]),
  log('MiB', quantity(60, 's'), [140, 420, 760, 310, 690, 1080, 450, 880, 1210], 1024, [0, 65536]),
];

import { quantity } from 'exact-units';
import { calc, uncertain } from 'exact-units/formula';

// Gravity, from a pendulum's length and period.
const L = uncertain(quantity(99.4, 'cm'), quantity(2, 'mm'));
const T = uncertain(quantity(2, 's'), quantity(10, 'ms'));
const g = calc('4 * pi^2 * L / T^2', { L, T }, 'm/s^2');

console.log(g);

// Which measurement is worth doing better?
for (const { name, contribution } of g.budget()) {
  console.log(name, contribution.toLocaleString('en'));
}

import { quantity } from 'exact-units';
import { calc } from 'exact-units/formula';

// A beam with a load in its middle.
const P = quantity(10, 'kN');
const L = quantity(4, 'm');
const E = quantity(200, 'GPa');
const I = quantity(800, 'cm^4');

console.log(calc('P * L^3 / (48 * E * I)', { P, L, E, I }, 'mm'));

// The compiler reads the formula, and sees the wrong power.
console.log(calc('P * L^2 / (48 * E * I)', { P, L, E, I }, 'mm'));

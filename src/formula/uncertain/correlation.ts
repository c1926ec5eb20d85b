import { tagOf } from '../../core/class-tags.js';
import { InvalidArgumentError } from '../../core/errors.js';
import { toQuantity } from '../../core/quantity/operands.js';
import { correlationOf, inputNode, inputsOf, type Node } from './sources.js';
import { UncertainValue } from './uncertain.js';

/** An uncertain value of any dimension. It is no interface, which a consumer's declarations would have to name. */
type AnyUncertain = { readonly '~kind': 'uncertain' };

type Matrix = readonly (readonly number[])[];

/** What rounding may have done to a matrix that was computed. */
const SLACK = 1e-12;

function toUncertain(value: unknown): UncertainValue {
  if (tagOf(value) === 'uncertain') return value as UncertainValue;
  throw new InvalidArgumentError('value', value, 'an uncertain value, such as uncertain() gives');
}

/** Whether no sum of the inputs would have a negative variance. Just then is there a Cholesky factor. */
function isSemidefinite(matrix: Matrix): boolean {
  const factor = matrix.map((): number[] => []);
  return matrix.every((row, i) => {
    for (let j = 0; j <= i; j += 1) {
      const rest = factor[i].reduce((total, x, k) => total - x * factor[j][k], row[j]);
      // The slack lets in a singular matrix, such as that of inputs with a coefficient of 1.
      factor[i].push(j < i ? rest / factor[j][j] : Math.sqrt(rest + SLACK * matrix.length));
    }
    return factor[i][i] > 0;
  });
}

function checkMatrix(matrix: Matrix, size: number): void {
  const refuse = (value: unknown, expected: string): never => {
    throw new InvalidArgumentError('correlation matrix', value, expected);
  };
  const isFull = (list: unknown): boolean => Array.isArray(list) && list.length === size;
  if (!isFull(matrix) || !Array.from(matrix).every(isFull)) refuse(matrix, `${size} rows of ${size} numbers`);
  for (let i = 0; i < size; i += 1) {
    for (let j = 0; j < size; j += 1) {
      const coefficient = matrix[i][j];
      const place = `at [${i}][${j}]`;
      if (typeof coefficient !== 'number' || !(Math.abs(coefficient) <= 1 + SLACK))
        refuse(coefficient, `a coefficient from -1 to 1 ${place}`);
      if (i === j && 1 - coefficient > SLACK) refuse(coefficient, `1 ${place}`);
      if (j < i && Math.abs(coefficient - matrix[j][i]) > SLACK)
        refuse(coefficient, `${matrix[j][i]} ${place}, as it is symmetric`);
    }
  }
  if (!isSemidefinite(matrix)) refuse(matrix, 'a positive semidefinite one: these coefficients contradict each other');
}

/**
 * New inputs with the values, uncertainties and names of `list`, and these coefficients of correlation. Use them in place
 * of the list's own, of which they are independent. A matrix that no inputs could have is refused.
 *
 * @example
 * const [a, b] = correlated([uncertain(1, 0.3), uncertain(2, 0.4)], [[1, 1], [1, 1]]);
 * calc('a + b', { a, b }); // 3.00 ± 0.70
 */
export function correlated<const L extends readonly AnyUncertain[]>(
  list: L,
  matrix: Matrix,
): { -readonly [I in keyof L]: L[I] };
export function correlated(list: readonly unknown[], matrix: Matrix): unknown {
  if (!Array.isArray(list)) throw new InvalidArgumentError('list', list, 'an array of uncertain values');
  const items = Array.from(list, toUncertain);
  checkMatrix(matrix, items.length);
  const rows = items.map(() => new Map<Node, number>());
  const nodes: Node[] = [];
  items.forEach((item, index) => {
    const inputs = inputsOf(item['~node']);
    const name = inputs.length === 1 ? inputs[0].node.input?.name : undefined;
    nodes.push(inputNode({ name, uncertainty: item.uncertainty.toNumber(), correlations: rows[index] }, nodes[0]));
  });
  rows.forEach((row, i) => nodes.forEach((node, j) => row.set(node, matrix[i][j])));
  return items.map(
    (item, index) => new UncertainValue(toQuantity(item.value), nodes[index], toQuantity(item.uncertainty)),
  );
}

/**
 * The coefficient of correlation of two uncertain values, from -1 to 1. A value with no uncertainty has none, and is refused.
 *
 * @example
 * const x = uncertain(5, 0.1);
 * correlation(x, calc('10 - x', { x })); // -1
 */
export function correlation(a: AnyUncertain, b: AnyUncertain): number {
  const [first, second] = [a, b].map(toUncertain);
  const certain = [first, second].find(({ uncertainty }) => uncertainty.isZero());
  if (certain) throw new InvalidArgumentError('value', certain, 'one with an uncertainty above zero');
  return correlationOf(first['~node'], second['~node']);
}

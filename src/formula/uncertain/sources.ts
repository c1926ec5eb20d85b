// What an uncertain value depends on, and the law of propagation of uncertainty (JCGM 100:2008, 5.1.2 and 5.2.2).
// A result points to the values that it was made from. Were each to list all its inputs, a sum of n would take n² steps.

/** An input, or a linear function of other nodes. Other copies of the package read these fields. */
export interface Node {
  /** None for an input. */
  readonly terms: readonly Term[];
  readonly input?: Source;
  /** The least and the greatest serial number of the inputs that it depends on. Correlated inputs share one. */
  readonly first: number;
  readonly last: number;
  /** Where it follows from the terms alone, and otherwise NaN. */
  readonly variance: number;
}

/** A dependence on a node. */
export interface Term {
  readonly node: Node;
  readonly slope: number;
  /** What the formula called the value. */
  readonly name: string | undefined;
}

/** What is known of an input. */
export interface Source {
  readonly name: string | undefined;
  readonly uncertainty: number;
  /** Its coefficient of correlation with each input that it was declared with. */
  readonly correlations?: ReadonlyMap<Node, number>;
}

/** So many inputs are listed at once, so that a long loop over a few of them keeps no chain of its steps. */
const MAX_LISTED = 32;

let count = 0;

/** The node of a new input. One that is correlated with earlier ones names the first of those as `like`. */
export function inputNode(input: Source, like?: Node): Node {
  const serial = like?.first ?? (count += 1);
  return { terms: [], input, first: serial, last: serial, variance: safeVariance(input.uncertainty ** 2) };
}

/** A square that is near the ends of the range of doubles may have lost its digits. */
function safeVariance(variance: number): number {
  return variance > 1e-280 && variance < 1e280 ? variance : NaN;
}

function addTerm(sums: Map<Node, Term>, { node, slope, name }: Term, times: number, outerName?: string): void {
  const before = sums.get(node);
  sums.set(node, { node, slope: (before?.slope ?? 0) + slope * times, name: before?.name ?? name ?? outerName });
}

function isListed({ terms }: Node): boolean {
  return terms.length <= MAX_LISTED && terms.every(({ node }) => node.input);
}

/** The node for a sum of terms. */
export function combine(given: readonly Term[]): Node {
  const sums = new Map<Node, Term>();
  for (const term of given) {
    const { node, slope, name } = term;
    if (node.input || !isListed(node)) addTerm(sums, term, 1);
    else for (const inner of node.terms) addTerm(sums, inner, slope, node.terms.length === 1 ? name : undefined);
  }
  const terms = [...sums.values()].filter(({ slope }) => slope !== 0).sort((a, b) => a.node.first - b.node.first);
  let last = 0;
  let variance = 0;
  for (const { node, slope } of terms) {
    // Terms whose serial numbers lie apart share no input. So a running total is read at each step in constant time.
    variance += node.first > last ? safeVariance(slope ** 2) * node.variance : NaN;
    last = Math.max(last, node.last);
  }
  return { terms, first: terms[0]?.node.first ?? 0, last, variance: safeVariance(variance) };
}

/**
 * The inputs of a node, each with the sensitivity to it. A node is passed on once all that use it have been, which takes
 * time in proportion to their number and no recursion.
 */
export function inputsOf(root: Node): Term[] {
  const users = new Map<Node, number>([[root, 0]]);
  for (const { terms } of users.keys()) for (const { node } of terms) users.set(node, (users.get(node) ?? 0) + 1);
  const sums = new Map<Node, Term>([[root, { node: root, slope: 1, name: undefined }]]);
  const ready = [root];
  for (const parent of ready) {
    for (const term of parent.terms) {
      addTerm(sums, term, (sums.get(parent) as Term).slope);
      const left = (users.get(term.node) as number) - 1;
      users.set(term.node, left);
      if (left === 0) ready.push(term.node);
    }
  }
  return [...sums.values()].filter((term) => term.node.input && componentOf(term) !== 0);
}

/** What an input contributes to a result, with its sign. */
export function componentOf({ node, slope }: Term): number {
  return slope * (node.input as Source).uncertainty;
}

/** The components of a node as shares of the largest, whose squares then stay within the range of doubles. */
function sharesOf(root: Node): { shares: Map<Node, number>; largest: number } {
  const inputs = inputsOf(root);
  const largest = inputs.reduce((most, term) => Math.max(most, Math.abs(componentOf(term))), 0);
  return { shares: new Map(inputs.map((term) => [term.node, componentOf(term) / largest])), largest };
}

function covariance(a: ReadonlyMap<Node, number>, b: ReadonlyMap<Node, number>): number {
  let total = 0;
  for (const [node, share] of a) {
    for (const [other, coefficient] of node.input?.correlations ?? [[node, 1] as const])
      total += share * coefficient * (b.get(other) ?? 0);
  }
  return total;
}

/** The combined standard uncertainty of a node. */
export function uncertaintyOf(node: Node): number {
  if (node.variance > 0) return Math.sqrt(node.variance);
  const { shares, largest } = sharesOf(node);
  // Where correlated components cancel, rounding may leave a little less than nothing.
  return largest * Math.sqrt(Math.max(covariance(shares, shares), 0));
}

/** The coefficient of correlation of two nodes that both have some uncertainty. */
export function correlationOf(first: Node, second: Node): number {
  const [a, b] = [sharesOf(first).shares, sharesOf(second).shares];
  return Math.max(-1, Math.min(1, covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b))));
}

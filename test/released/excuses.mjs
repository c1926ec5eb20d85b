// Holds differences against the listed corrections. README.md describes a correction.

const PATTERNS = ['call', 'was', 'now'];

const excuses = (correction, difference) =>
  [correction.family ?? difference.family].flat().includes(difference.family) &&
  (correction.release ?? difference.release) === difference.release &&
  PATTERNS.every((field) => correction[field]?.test(difference[field]) ?? true);

/** The headings and table rows of a page. */
const rowsOf = (page) => page.split('\n').filter((line) => /^(#|\|)/.test(line));

/** The differences that nothing excuses, the faults of the corrections themselves, and what each one excused. */
export function judge(differences, corrections, upgrading) {
  const rows = rowsOf(upgrading);
  const excused = new Map(corrections.map((one) => [one, differences.filter((found) => excuses(one, found))]));
  const listed = new Set([...excused.values()].flat());

  const faults = corrections.flatMap((correction) => {
    const { row, call, was, now } = correction;
    return [
      !(row && rows.some((line) => line.includes(row))) && 'is in no row or heading of docs/upgrading.md',
      !(call ?? was) && 'is too wide: give it `call` or `was`',
      !now && 'is too wide: give it `now`',
      excused.get(correction).length === 0 && 'excuses nothing',
    ]
      .filter(Boolean)
      .map((fault) => `The correction "${row}" ${fault}.`);
  });
  return { breaks: differences.filter((found) => !listed.has(found)), faults, excused };
}

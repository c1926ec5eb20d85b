// Cuts a full `Intl` down to that of Hermes, as doc/IntlAPIs.md of its repository describes it: three services at the
// level of ECMA-402's seventh edition, and on iOS less than that.
export function cutIntlToHermes(platform) {
  const { Collator, DateTimeFormat, NumberFormat: Full, getCanonicalLocales } = Intl;
  const unknown = ['roundingMode', 'roundingIncrement', 'roundingPriority', 'trailingZeroDisplay'];
  if (platform === 'iOS') unknown.push('compactDisplay', 'signDisplay');

  function NumberFormat(locales, given) {
    const options = Object.fromEntries(Object.entries(given ?? {}).filter(([name]) => !unknown.includes(name)));
    if (options.useGrouping !== undefined) options.useGrouping = Boolean(options.useGrouping);
    if (platform === 'iOS' && options.notation !== 'scientific') delete options.notation;
    const full = new Full(locales, options);
    // Text is read as a double, not as an exact decimal.
    const format = (value) => full.format(Number(value));
    return Object.assign(Object.create(NumberFormat.prototype), { full, format });
  }
  NumberFormat.supportedLocalesOf = Full.supportedLocalesOf;
  NumberFormat.prototype.resolvedOptions = function () {
    return Object.fromEntries(Object.entries(this.full.resolvedOptions()).filter(([name]) => !unknown.includes(name)));
  };
  if (platform === 'Android') {
    NumberFormat.prototype.formatToParts = function (value) {
      return this.full.formatToParts(Number(value));
    };
  }
  globalThis.Intl = { Collator, DateTimeFormat, NumberFormat, getCanonicalLocales };
}

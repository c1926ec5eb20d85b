const LOCALES = 'en-US en-GB en-IN de de-CH es fr it nl pl pt-BR sv tr uk ar-EG he hi ja ko zh'.split(' ');

/** The options of a locale menu: the browser's own locale, and then a spread of others. */
export function localeOptions(): HTMLOptionElement[] {
  const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const tags = new Set([...Intl.NumberFormat.supportedLocalesOf(navigator.language), ...LOCALES]);
  return [...tags].map((tag) => new Option(languages.of(tag), tag));
}

/** The way that a locale's text runs. Not every browser can tell. */
export function directionOf(tag: string): string {
  const locale: Intl.Locale & { getTextInfo?(): { direction?: string } } = new Intl.Locale(tag);
  return locale.getTextInfo?.().direction ?? 'ltr';
}

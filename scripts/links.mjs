// The relative links of a Markdown page, for the site and for the test of the installed package.

/** Code is matched first, so that nothing in it is taken for a link. */
const CODE_OR_LINK = /^(`{3,})[^]*?^\1|`[^`\n]*`|(?<=\]\(|<img src=")(?![a-z]+:|\/)([^)"#]+)/gm;

/** Replaces the path of each relative link or image. Its fragment stays. */
export const replaceLinks = (markdown, replace) =>
  markdown.replace(CODE_OR_LINK, (match, _, path) => (path ? replace(path) : match));

/** The path of each relative link or image. */
export const linksOf = (markdown) => [...markdown.matchAll(CODE_OR_LINK)].flatMap(([, , path]) => path ?? []);

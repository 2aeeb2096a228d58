const EXPONENT = /(?<=[\w)])\^(?:\(([^()]+)\)|([-−]?(?:\d+(?:\.\d+)?|[a-z]))\b)/g;

/** The pages write 10^6, n^0.64 and log^(d−1), which read well as plain text too. */
export const withExponentsRaised = (html: string): string =>
  html.replace(EXPONENT, '<sup>$1$2</sup>');

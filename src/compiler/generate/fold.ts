import { formatNumber } from '../../vocabulary/any-value.js';

const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)`;
/** Parentheses that only group, and are no function's. */
const OPEN = String.raw`(?<![\w-])(?:calc)?\(`;

const REWRITES: [RegExp, (...groups: string[]) => string][] = [
  [RegExp(`${OPEN}(${NUMBER}[a-z%]*) *\\)`, 'g'), (_, measure) => measure],
  [RegExp(`${OPEN}(${NUMBER})([a-z%]*) \\* -1\\)`, 'g'), (_, number, unit) => formatNumber(-Number(number)) + unit],
  [RegExp(`${OPEN}(${NUMBER}) ([+-]) (${NUMBER})\\)`, 'g'), (_, a, sign, b) => formatNumber(+a + +`${sign}1` * +b)],
  [/ \+ 0s(?= \+|\))|(?<=\()0s \+ /g, () => ''],
  [/^calc\(0s \* var\([^*+]*\)$/g, () => '0s'],
  // `perspective()` and `translate3d()` always stay. Without them, the list could match the element's own transform
  // function by function, and would be interpolated in another way.
  [/ (rotate[XYZ]\(0\)|scale3d\(1, 1, 1\)|skew\(0, 0\))/g, () => ''],
  [/(?<=-keyframes), none *$/g, () => ''],
  [/ +(?=\)|$)/g, () => ''],
];

/** Works out the constants in a value, so that the browser has less to parse for each element. */
export function fold(value: string): string {
  const folded = REWRITES.reduce((text, [pattern, rewrite]) => text.replace(pattern, rewrite), value);
  return folded == value ? value : fold(folded);
}

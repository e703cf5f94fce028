import { formatNumber } from '../../vocabulary/any-value.js';

const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)`;
/** Parentheses that only group, and are no function's. */
const OPEN = String.raw`(?<![\w-])(?:calc)?\(`;

interface Rewrite {
  pattern: RegExp;
  to: (match: string, ...groups: string[]) => string;
}

const drop = (pattern: RegExp): Rewrite => ({ pattern, to: () => '' });

const REWRITES: Rewrite[] = [
  // calc(10px)
  { pattern: new RegExp(`${OPEN}(${NUMBER}[a-z%]*) *\\)`, 'g'), to: (_, measure) => measure },
  // calc(10px * -1)
  {
    pattern: new RegExp(`${OPEN}(${NUMBER})([a-z%]*) \\* -1\\)`, 'g'),
    to: (_, number, unit) => formatNumber(-Number(number)) + unit,
  },
  // calc(1 - 0.5)
  {
    pattern: new RegExp(`${OPEN}(${NUMBER}) ([+-]) (${NUMBER})\\)`, 'g'),
    to: (_, a, sign, b) => formatNumber(sign === '+' ? Number(a) + Number(b) : Number(a) - Number(b)),
  },
  drop(/ \* 1(?=\))/g),
  // Adding no time, and multiplying it. The offset is more than a factor.
  drop(/ \+ 0s(?= \+|\))|(?<=\()0s \+ /g),
  { pattern: /^calc\(0s \* var\((?!--_xyz-offset)[^*+]*\)$/g, to: () => '0s' },
  // `perspective()` and `translate3d()` always stay. Without them, the list could match the element's own transform
  // function by function, and would be interpolated in another way.
  drop(/ (rotate[XYZ]\(0\)|scale3d\(1, 1, 1\)|skew\(0, 0\))/g),
  // The place of the user's own keyframes, when it is last and empty.
  drop(/(?<=-keyframes), none *$/g),
  drop(/ +(?=\)|$)/g),
];

/** Works out the constants in a value, so that the browser has less to parse for each element. */
export function fold(value: string): string {
  const folded = REWRITES.reduce((text, { pattern, to }) => text.replace(pattern, to), value);
  return folded === value ? value : fold(folded);
}

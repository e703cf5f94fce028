// What the options and attributes of AOS mean, and how we write the same.
import type { Obstacle } from '../plan.js';
import type { Attribute } from '../read/types.js';
import { AOS_DEFAULTS, AOS_DEVICES, AOS_EASINGS, AOS_LINES, AOS_THRESHOLDS, isAosTime } from '../table/index.js';
import type { Options } from './options.js';

export type AosSettings = typeof AOS_DEFAULTS;

const NAMES = Object.keys(AOS_DEFAULTS) as (keyof AosSettings)[];

const toCamelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** AOS ignores a value that it has no CSS for, so the visitor sees the one before it. */
function isEffective(name: keyof AosSettings, value: string): boolean {
  if (name === 'easing') return Object.hasOwn(AOS_EASINGS, value);
  if (name === 'anchorPlacement') return /^(top|center|bottom)-(top|center|bottom)$/.test(value);
  if (name === 'offset') return !Number.isNaN(parseInt(value));
  if (name === 'once' || name === 'mirror') return value === 'true' || value === 'false';
  return /^\d+$/.test(value) && isAosTime(Number(value));
}

function withValues(base: AosSettings, values: Options): AosSettings {
  const changes = NAMES.filter((name) => name in values && isEffective(name, String(values[name]))).map((name) => {
    const text = String(values[name]);
    if (typeof base[name] === 'number') return [name, parseInt(text)];
    return [name, typeof base[name] === 'boolean' ? text === 'true' : text];
  });
  return { ...base, ...(Object.fromEntries(changes) as Partial<AosSettings>) };
}

export function pageSettings(options: Options, isVersion2: boolean): AosSettings {
  const settings = withValues(AOS_DEFAULTS, options);
  return isVersion2 ? { ...settings, mirror: false, anchorPlacement: AOS_DEFAULTS.anchorPlacement } : settings;
}

const settingOf = ({ name }: Attribute): string => toCamelCase(name.replace('data-aos-', ''));

export function elementSettings(page: AosSettings, attributes: Attribute[], isVersion2: boolean): AosSettings {
  const values = Object.fromEntries(attributes.map((attribute) => [settingOf(attribute), attribute.value]));
  // An element with a placement of its own does not get the offset of the page.
  const settings = withValues(values.anchorPlacement ? { ...page, offset: 0 } : page, values);
  return isVersion2 ? { ...settings, mirror: false } : settings;
}

export function ignoredValue(attribute: Attribute): Obstacle | undefined {
  const name = settingOf(attribute) as keyof AosSettings;
  if (!['duration', 'delay', 'easing'].includes(name) || isEffective(name, attribute.value)) return;
  if (attribute.value === '' || attribute.value === '0') return;
  return {
    problem: `AOS ignores ${attribute.name}="${attribute.value}", so the converted element ignores it too`,
    suggestion: `If you want that value, change the ${name} word of the element.`,
  };
}

/**
 * For AOS, an element stays revealed once it is above the trigger line, however far the page scrolls on.
 * A top margin of a hundred screens does the same. With `mirror`, an element leaves at the top edge instead.
 */
export function marginFor({ offset, anchorPlacement, mirror, once }: AosSettings): string {
  const line = AOS_LINES[anchorPlacement.split('-')[1]!]!;
  const bottom = line > 0 ? `${-line}%` : `${-offset}px`;
  return `${mirror && !once ? '0' : '9999%'} 0 ${bottom}`;
}

export function thresholdFor({ anchorPlacement }: AosSettings): string | undefined {
  const threshold = AOS_THRESHOLDS[anchorPlacement.split('-')[0]!];
  return threshold ? String(threshold) : undefined;
}

/** The word for the option `disable`, which `readOptions` gives as a word already if it compares the window's width. */
export function stillWordFor({ disable }: Options): string | undefined {
  if (disable === true) return 'still';
  if (typeof disable === 'string') return disable.endsWith('still') ? disable : AOS_DEVICES[disable];
}

import { expect, test } from '@playwright/test';
import { featuresOfScripts, featuresOfSheet, shippedSheets, tooNew } from './features.js';

/** What happens in a browser of our `browserslist` that lacks these features. */
const CSS_FALLBACKS = {
  'the script plays each half of a page change': [
    ':view-transition',
    ':view-transition-group',
    ':view-transition-new',
    ':view-transition-old',
    '@view-transition',
    'view-transition-class',
  ],
  'xyz-scroll is simply visible': ['animation-range', 'animation-timeline', 'view-timeline-name'],
  'the runtime measures the size': ['interpolate-size', 'interpolate-size: allow-keywords'],
  ':nth-child() and the runtime count': ['sibling-count()', 'sibling-index()'],
  'a <details> opens and closes at once, unless its child has the class': [':details-content'],
  'xyz-auto closes at once': ['transition-behavior', 'transition-behavior: allow-discrete'],
};

const SCRIPT_FALLBACKS = {
  'the script plays each half of a page change': [
    ':view-transition-group',
    'PageRevealEvent.viewTransition',
    'PageSwapEvent.viewTransition',
    'ViewTransition.finished',
    'ViewTransition.ready',
    'ViewTransition.skipTransition',
    'pagereveal event',
    'pageswap event',
  ],
  'links animate; Back animates only in an app': [
    'NavigateEvent.destination',
    'NavigateEvent.hasUAVisualTransition',
    'NavigateEvent.navigationType',
    'Navigation',
    'Navigation.activation',
    'Navigation.currentEntry',
    'NavigationActivation.from',
    'NavigationDestination.index',
    'NavigationDestination.key',
    'NavigationDestination.sameDocument',
    'NavigationDestination.url',
    'NavigationHistoryEntry.index',
    'NavigationHistoryEntry.key',
    'Window.navigation',
  ],
  'a swipe back is animated like any other': ['PopStateEvent.hasUAVisualTransition'],
  'a device has one of the two': ['touchmove event', 'wheel event'],
  'nothing can call it': ['HTMLDialogElement.requestClose'],
  'no button has a command': ['HTMLButtonElement.commandForElement'],
  'the runtime measures the size': ['interpolate-size', 'interpolate-size: allow-keywords'],
  'the computed style lists the variables': ['Element.computedStyleMap', 'StylePropertyMapReadOnly.keys'],
  'CSS zoom is taken to be 1': ['Element.currentCSSZoom'],
  'the runtime counts': ['sibling-index()'],
  'there is no scroll anchoring to switch off': ['overflow-anchor', 'overflow-anchor: none'],
  'a group listens for scroll instead': ['scrollend event'],
};

test('the stylesheets use no newer feature without a fallback', () => {
  expect(tooNew(shippedSheets().flatMap(featuresOfSheet))).toEqual(Object.values(CSS_FALLBACKS).flat().sort());
});

test('the scripts use no newer feature without a fallback', () => {
  expect(tooNew(featuresOfScripts())).toEqual(Object.values(SCRIPT_FALLBACKS).flat().sort());
});

test('the check notices a newer function', () => {
  expect(tooNew(featuresOfSheet('a { --b: abs(1); color: red }'))).toEqual(['abs()']);
});

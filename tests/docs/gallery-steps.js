// How a keyboard user works each component of the gallery, and what they must then see.
import { expect } from '@playwright/test';

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Whether it is displayed, and neither it nor anything around it is faded. */
const isOpaque = (locator) =>
  locator.evaluate((element) => {
    for (let each = element; each; each = each.parentElement) if (getComputedStyle(each).opacity !== '1') return false;
    return element.checkVisibility();
  });

const sees = (page, text) => expect.poll(() => isOpaque(page.getByText(text).last()), { message: text }).toBe(true);

const shows = (text) => (page) => sees(page, text);

const scrollsTo = (text) => async (page) => {
  await press(page, 'End');
  await sees(page, text);
};

/** `closeKey` must hide what the first button has shown. */
const opens = (text, closeKey) => async (page, whileOpen) => {
  await press(page, 'Tab', 'Enter');
  await sees(page, text);
  await whileOpen();
  await press(page, closeKey);
  await expect(page.getByText(text)).toBeHidden();
};

const rowsOf = (page, selector) => page.locator(`${selector}:not([inert])`);

/** A step gets the page, and a function to call while something is open that it will close again. */
export const STEPS = {
  'hero-sequence': shows('Take the tour'),
  'masked-headline': (page) => expect(page.getByRole('heading')).toHaveAccessibleName(/^Made by hand, one chair/),
  'pricing-cards': async (page) => {
    await press(page, 'Tab', 'Tab', 'Tab');
    await sees(page, 'Choose Scale');
  },
  'feature-grid': scrollsTo('It follows your system.'),
  timeline: scrollsTo('Anyone can host it.'),
  'bar-chart': shows('Email'),
  'image-wipe': shows('The ridge'),
  'hover-card': async (page) => {
    await press(page, 'Tab');
    await expect(page.locator('img')).toHaveCSS('scale', /^1\.1\b/);
  },
  testimonials: async (page) => {
    await press(page, 'Tab', 'Enter');
    await sees(page, 'Our weekly meeting');
    await expect(page.getByText('We replaced')).toBeHidden();
  },
  'reading-progress': async (page) => {
    await press(page, 'End');
    await expect.poll(async () => (await page.locator('.progress').boundingBox()).width).toBeGreaterThan(350);
  },
  'parallax-banner': scrollsTo('Next year'),
  'mobile-menu': opens('Contact', 'Enter'),
  dropdown: opens('Sign out', 'Escape'),
  tabs: async (page) => {
    await press(page, 'Tab', 'ArrowRight');
    await sees(page, 'The launch plan');
    await expect(page.getByRole('tab', { selected: true }).locator('.underline')).toBeVisible();
    await expect(page.getByRole('tab', { name: 'Activity' })).toBeFocused();
    await expect(page.getByText('Twelve tasks')).toBeHidden();
  },
  'segmented-control': async (page) => {
    await press(page, 'Tab', 'ArrowRight');
    await expect(page.locator('label:has(.thumb)')).toHaveText('Week');
  },
  accordion: opens('Your plan runs', 'Enter'),
  'page-transition': async (page) => {
    await press(page, 'Tab', 'Tab', 'Enter');
    await expect(page.getByText('Welcome')).toBeHidden();
    await sees(page, 'About us');
  },
  modal: opens('Delete this project?', 'Escape'),
  drawer: opens('Field notebook', 'Escape'),
  tooltip: opens('Anyone with the link', 'Escape'),
  'toast-stack': async (page, whileOpen) => {
    await press(page, 'Tab', 'Enter', 'Enter');
    await expect(rowsOf(page, '.toast')).toHaveCount(2);
    await press(page, 'Tab', 'Enter');
    await expect(page.getByText('Version 1 saved')).toBeHidden();
    await whileOpen();
  },
  lightbox: async (page, whileOpen) => {
    await press(page, 'Tab', 'Enter');
    await expect.poll(() => isOpaque(page.locator('#dawn img'))).toBe(true);
    await whileOpen();
    await press(page, 'Escape');
    await expect(page.locator('#dawn')).toBeHidden();
    await expect.poll(() => isOpaque(page.locator('.photos img').first())).toBe(true);
  },
  'cookie-banner': async (page, whileOpen) => {
    await sees(page, 'May we use cookies');
    await whileOpen();
    await press(page, 'Tab', 'Enter');
    await expect(page.getByText('May we use cookies')).toBeHidden();
  },
  'speed-dial': opens('New folder', 'Enter'),
  'todo-list': async (page) => {
    await press(page, 'Tab', 'Enter');
    await expect(rowsOf(page, 'li')).toHaveText([/Water/, /Book/, /Pay/]);
    await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
    await expect(page.locator('li')).toHaveText([/Water/, /Pay/]);
  },
  'sortable-list': async (page) => {
    await press(page, 'Tab', 'Tab', 'Enter', 'Enter');
    await expect(page.locator('li')).toHaveText([/Calendar/, /Shortcuts/, /Offline/, /Export/]);
  },
  'filter-grid': async (page) => {
    await press(page, 'Tab', 'ArrowDown');
    await expect(page.locator('li')).toHaveText([/Kettle/, /Mug/, /Apron/]);
  },
  'task-board': async (page) => {
    await press(page, 'Tab', 'Enter');
    await expect(page.locator('#done li')).toHaveText(['Write the post', 'Choose a title']);
    await expect(page.locator('#done button').first()).toBeFocused();
  },
  'form-error': async (page, whileOpen) => {
    await press(page, 'Tab', 'Enter');
    await sees(page, 'Enter an address');
    await whileOpen();
    await page.keyboard.type('a@b.c');
    await expect(page.getByText('Enter an address')).toBeHidden();
  },
  'multi-step-form': async (page) => {
    await press(page, 'Tab', 'Tab', 'Enter');
    await sees(page, 'Step 2 of 2');
    await expect(page.getByLabel('City')).toBeFocused();
  },
  skeleton: async (page) => {
    await expect(page.getByText('Sunny')).toBeVisible();
    await expect(page.getByLabel('Loading')).toBeHidden();
  },
  'loading-button': async (page) => {
    await press(page, 'Tab', 'Enter');
    await expect(page.getByRole('button')).toHaveText('Message sent');
    await expect(page.locator('.spinner')).toBeHidden();
  },
  'like-button': async (page) => {
    await press(page, 'Tab', 'Enter');
    await expect(page.getByRole('button', { pressed: true })).toBeVisible();
  },
  'notification-badge': (page) => expect(page.locator('.dot').last()).toHaveCSS('transform', /none|matrix\(1, 0, 0, 1/),
};

// The app is tests/frameworks/apps/router.js.
export const SLIDE = {
  exit: { xyz: 'left-4 ease-linear duration-30' },
  entry: { xyz: 'right-2 ease-linear duration-30' },
};
export const QUICK = { exit: { xyz: 'fade duration-1' }, entry: { xyz: 'fade duration-1' } };

export async function start(page, options, router = 'router-7') {
  await page.goto(`/${router}/a`);
  await page.evaluate((options) => setUp(options), options);
}

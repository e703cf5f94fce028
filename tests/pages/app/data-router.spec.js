import { expect, SHEET, test } from '../../support/test.js';

for (const version of [6, 7]) {
  for (const kind of ['useOutlet()', '<Outlet />', 'XyzTransition']) {
    test(`React Router ${version}, ${kind}: a leaving page keeps its data, and a live one gets new data`, async ({
      page,
      open,
    }) => {
      await open('<main></main>', { head: `${SHEET}<script src="/.cache/apps/data-router-${version}.js"></script>` });
      await page.evaluate((kind) => setUp(kind), kind);
      const pages = page.locator('.page');
      const go = async (to, meanwhile) => {
        await page.evaluate((to) => appRouter.navigate(to), to);
        await expect(pages).toHaveText(meanwhile);
        await page.evaluate(() => probe.frame().then(probe.finish));
        await expect(pages).toHaveText(meanwhile.slice(1));
      };
      await expect(pages).toHaveText(['user1 1 /users/1']);
      await page.evaluate(() => {
        window.suffix = '!';
        appRouter.revalidate();
      });
      await expect(pages).toHaveText(['user1! 1 /users/1']);
      await go('/users/2', ['user1! 1 /users/1', 'user2! 2 /users/2']);
      await go('/about', ['user2! 2 /users/2', 'about,us']);
      await go(-1, ['about,us', 'user2! 2 /users/2']);
    });
  }
}

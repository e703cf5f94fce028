// One minifier setting for the script files of dist/ and for the script that the command writes.
import { minify_sync as terser, type MinifyOptions } from 'terser';
import { BANNER } from './banner.js';

/**
 * `internalNames` are the properties that no user and no browser reads, which can be shortened like variables.
 * Files that pass objects to each other must share one `nameCache`.
 */
export function minifyScript(code: string, internalNames: string[], nameCache?: MinifyOptions['nameCache']): string {
  // One kind of declaration compresses better than two.
  const source = code.replace(/^(\s*|\s*for \()const /gm, '$1let ');
  const { code: minified } = terser(`(()=>{${source}\n})()`, {
    ecma: 2020,
    nameCache,
    compress: {
      passes: 3,
      hoist_funs: true,
      pure_getters: true,
      unsafe: true,
      unsafe_arrows: true,
      unsafe_math: true,
      unsafe_methods: true,
    },
    mangle: { properties: { regex: new RegExp(`^(${internalNames.join('|')})$`), keep_quoted: true } },
    format: { ascii_only: true, comments: false, wrap_func_args: false },
  });
  return `${BANNER}${minified}\n`;
}

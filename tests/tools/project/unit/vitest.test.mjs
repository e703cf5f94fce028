import '@testing-library/jest-dom/vitest';
import * as React from 'react';
import * as rtl from '@testing-library/react';
import * as Vue from 'vue';
import * as vtl from '@testing-library/vue';
import * as xyz from 'xyz-motion';
import * as react from 'xyz-motion/react';
import * as reactPages from 'xyz-motion/react/pages';
import * as vue from 'xyz-motion/vue';
import * as svelte from 'xyz-motion/svelte';
import * as pages from 'xyz-motion/pages';
import { afterEach, expect, test } from 'vitest';
import suite from './suite.cjs';

suite({ React, rtl, Vue, vtl, xyz, react, reactPages, vue, svelte, pages }, { test, expect, afterEach });

// Generated from scss/ by `npm run dist`: do not edit.
import type { Rule } from './rules.js';

export const CORE: Rule[] = [
  {
    prelude:
      '.xyz-none[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none-all [data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none-all[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-none:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-none:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in:is(.xyz-none-all, .xyz-in-none-all), .xyz-in:is(.xyz-none-all, .xyz-in-none-all) .xyz-nested, .xyz-in:is(.xyz-none-all, .xyz-in-none-all) .xyz-in-nested, .xyz-none:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-none:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out:is(.xyz-none-all, .xyz-out-none-all), .xyz-out:is(.xyz-none-all, .xyz-out-none-all) .xyz-nested, .xyz-out:is(.xyz-none-all, .xyz-out-none-all) .xyz-out-nested, .xyz-none:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-none:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all), .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all) .xyz-nested, .xyz-appear:is(.xyz-none-all, .xyz-appear-none-all) .xyz-appear-nested',
    declarations: [['animation', 'none !important']],
    rules: [],
  },
  {
    prelude:
      '.xyz-paused[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused-all [data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused-all[data-xyz-pieces] :is(xyz-piece, img, svg), .xyz-paused:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-paused:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all), .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all) .xyz-nested, .xyz-in:is(.xyz-paused-all, .xyz-in-paused-all) .xyz-in-nested, .xyz-paused:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-paused:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all), .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all) .xyz-nested, .xyz-out:is(.xyz-paused-all, .xyz-out-paused-all) .xyz-out-nested, .xyz-paused:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-paused:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all), .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all) .xyz-nested, .xyz-appear:is(.xyz-paused-all, .xyz-appear-paused-all) .xyz-appear-nested',
    declarations: [['animation-play-state', 'paused !important']],
    rules: [],
  },
  {
    prelude:
      '.xyz-absolute:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-in-absolute:is(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested), .xyz-absolute:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-out-absolute:is(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested), .xyz-absolute:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested), .xyz-appear-absolute:is(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested)',
    declarations: [['position', 'absolute !important']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested) :is(xyz-piece, img, svg)',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-in-composition, var(--xyz-composition, replace))'],
      ['animation-fill-mode', 'backwards'],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter])',
    declarations: [['--_xyz-wait', '0s']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]):has(> *)',
    declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter]) .xyz-in-nested',
    declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]:not(details), :popover-open, details[open] > :not(summary, details, dialog, [popover], [data-state]), [data-state$=open], [data-state=visible], [data-state=checked], [role=tabpanel], [data-open], [data-checked], [role$=dialog], [data-rac], [data-enter])::backdrop',
    declarations: [
      ['animation', 'inherit'],
      ['animation-name', 'xyz-in-backdrop'],
    ],
    rules: [],
  },
  {
    prelude: 'details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[open]::details-content',
    declarations: [
      ['--_xyz-wait', '0s'],
      [
        '--_xyz-transform',
        'var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-duration',
        'var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-in-composition, var(--xyz-composition, replace))'],
      ['animation-fill-mode', 'backwards'],
    ],
    rules: [],
  },
  {
    prelude:
      'details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]) .xyz-nested:where(:not(summary *)), details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([open]) .xyz-in-nested:where(:not(summary *))',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-in-composition, var(--xyz-composition, replace))'],
      ['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)'],
      ['animation-fill-mode', 'backwards'],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested, [data-xyz-pieces]:where(.xyz-in, .xyz-in .xyz-nested, .xyz-in .xyz-in-nested) :is(xyz-piece, img, svg)',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-in-composition, var(--xyz-composition, replace))'],
    ],
    rules: [],
  },
  { prelude: '.xyz-in', declarations: [['--_xyz-wait', '0s']], rules: [] },
  {
    prelude: '.xyz-in:has(> *)',
    declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
    rules: [],
  },
  {
    prelude: '.xyz-in .xyz-nested, .xyz-in .xyz-in-nested',
    declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
    rules: [],
  },
  {
    prelude:
      '.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested, [data-xyz-pieces]:where(.xyz-out, .xyz-out .xyz-nested, .xyz-out .xyz-out-nested) :is(xyz-piece, img, svg)',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-out-composition, var(--xyz-composition, replace))'],
    ],
    rules: [],
  },
  { prelude: '.xyz-out', declarations: [['--_xyz-wait', '0s']], rules: [] },
  {
    prelude: '.xyz-out:has(> *)',
    declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
    rules: [],
  },
  {
    prelude: '.xyz-out .xyz-nested, .xyz-out .xyz-out-nested',
    declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
    rules: [],
  },
  {
    prelude:
      '.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested, [data-xyz-pieces]:where(.xyz-appear, .xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested) :is(xyz-piece, img, svg)',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-appear-transform, var(--xyz-transform, perspective(var(--xyz-appear-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0)), var(--xyz-appear-translate-y, var(--xyz-translate-y, 0)), var(--xyz-appear-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-appear-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-appear-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-appear-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-appear-scale-x, var(--xyz-scale-x, 1)), var(--xyz-appear-scale-y, var(--xyz-scale-y, 1)), var(--xyz-appear-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-appear-skew-x, var(--xyz-skew-x, 0)), var(--xyz-appear-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-appear-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-appear-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-appear-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-appear-duration, var(--xyz-duration, var(--xyz-appear-ease-duration, var(--xyz-ease-duration, var(--xyz-appear-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-appear-delay, var(--xyz-delay, var(--xyz-appear-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-appear-origin, var(--xyz-origin, var(--xyz-appear-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-appear-keyframes, var(--xyz-appear-keyframes, var(--xyz-keyframes, var(--xyz-appear-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-appear-clip,) var(--_xyz-appear-filter,) var(--_xyz-appear-height,) var(--_xyz-appear-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-appear-ease, var(--xyz-ease, var(--xyz-appear-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-appear-iterate, var(--xyz-iterate, var(--xyz-appear-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-appear-direction, var(--xyz-direction, var(--xyz-appear-direction-default, var(--xyz-direction-default, normal))))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-appear-composition, var(--xyz-composition, replace))'],
    ],
    rules: [],
  },
  { prelude: '.xyz-appear', declarations: [['--_xyz-wait', '0s']], rules: [] },
  {
    prelude: '.xyz-appear:has(> *)',
    declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
    rules: [],
  },
  {
    prelude: '.xyz-appear .xyz-nested, .xyz-appear .xyz-appear-nested',
    declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
    rules: [],
  },
  {
    prelude:
      '.xyz-in:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested), .xyz-out:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested), .xyz-appear:is(.xyz-nested, .xyz-in-nested, .xyz-out-nested, .xyz-appear-nested)',
    declarations: [
      ['--_xyz-forward', '0s'],
      ['--_xyz-backward', '0s'],
      ['--_xyz-wait', '0s'],
    ],
    rules: [],
  },
  { prelude: ':where(.xyz-in, .xyz-out, .xyz-appear)', declarations: [['--xyz-start-offset', 'initial']], rules: [] },
  {
    prelude: '[xyz][hidden]:not([hidden=until-found]), [xyz] [hidden]:not([hidden=until-found])',
    declarations: [['display', 'none !important']],
    rules: [],
  },
  {
    prelude: '@supports (overlay: auto)',
    declarations: [],
    rules: [
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested) :is(xyz-piece, img, svg)',
        declarations: [
          [
            '--_xyz-transform',
            'var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))',
          ],
          [
            '--_xyz-center',
            'var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
          ],
          ['--_xyz-forward', 'var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
          ['--_xyz-backward', 'var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
          [
            '--_xyz-duration',
            'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
          ],
          [
            '--_xyz-delay',
            'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
          ],
          [
            '--_xyz-offset',
            '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
          ],
          [
            'transform-origin',
            'var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))',
          ],
          [
            'animation-name',
            'xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)',
          ],
          ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
          [
            'animation-timing-function',
            'var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))',
          ],
          [
            'animation-delay',
            'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
          ],
          [
            'animation-iteration-count',
            'var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))',
          ],
          [
            'animation-direction',
            'var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))',
          ],
          ['animation-fill-mode', 'both'],
          ['animation-composition', 'var(--xyz-out-composition, var(--xyz-composition, replace))'],
        ],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))',
        declarations: [['--_xyz-wait', '0s']],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)):has(> *)',
        declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open)) .xyz-out-nested',
        declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))::backdrop',
        declarations: [
          ['animation', 'inherit'],
          ['animation-name', 'xyz-out-backdrop'],
        ],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(dialog, [popover]):where(:not([open], :popover-open))',
        declarations: [
          ['transition-property', 'display, overlay'],
          ['transition-duration', '0s'],
          [
            'transition-delay',
            'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))',
          ],
          ['transition-behavior', 'allow-discrete'],
          ['pointer-events', 'none'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: 'details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):not([open])::details-content',
    declarations: [
      ['--_xyz-wait', '0s'],
      [
        '--_xyz-transform',
        'var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-out-composition, var(--xyz-composition, replace))'],
    ],
    rules: [],
  },
  {
    prelude:
      'details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(:not([open])) .xyz-nested:where(:not(summary *)), details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(:not([open])) .xyz-out-nested:where(:not(summary *))',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-out-composition, var(--xyz-composition, replace))'],
      ['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)'],
    ],
    rules: [],
  },
  {
    prelude: 'details.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):not([open])::details-content',
    declarations: [
      ['transition-property', 'content-visibility'],
      ['transition-duration', '0s'],
      [
        'transition-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))',
      ],
      ['transition-behavior', 'allow-discrete'],
    ],
    rules: [],
  },
  {
    prelude: 'details:not([open]):has(> .xyz-auto)::details-content',
    declarations: [
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      ['transition-property', 'content-visibility'],
      ['transition-duration', '0s'],
      [
        'transition-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))',
      ],
      ['transition-behavior', 'allow-discrete'],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested, [data-xyz-pieces]:where(.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested) :is(xyz-piece, img, svg)',
    declarations: [
      [
        '--_xyz-transform',
        'var(--xyz-out-transform, var(--xyz-transform, perspective(var(--xyz-out-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-out-translate-x, var(--xyz-translate-x, 0)), var(--xyz-out-translate-y, var(--xyz-translate-y, 0)), var(--xyz-out-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-out-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-out-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-out-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-out-scale-x, var(--xyz-scale-x, 1)), var(--xyz-out-scale-y, var(--xyz-scale-y, 1)), var(--xyz-out-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-out-skew-x, var(--xyz-skew-x, 0)), var(--xyz-out-skew-y, var(--xyz-skew-y, 0)))))',
      ],
      [
        '--_xyz-center',
        'var(--xyz-out-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
      ],
      ['--_xyz-forward', 'var(--xyz-out-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
      ['--_xyz-backward', 'var(--xyz-out-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'transform-origin',
        'var(--xyz-out-origin, var(--xyz-origin, var(--xyz-out-origin-default, var(--xyz-origin-default, center))))',
      ],
      [
        'animation-name',
        'xyz-out-keyframes, var(--xyz-out-keyframes, var(--xyz-keyframes, var(--xyz-out-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-out-clip,) var(--_xyz-out-filter,) var(--_xyz-out-height,) var(--_xyz-out-width,)',
      ],
      ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      [
        'animation-timing-function',
        'var(--xyz-out-ease, var(--xyz-ease, var(--xyz-out-ease-default, var(--xyz-ease-default, ease))))',
      ],
      [
        'animation-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
      ],
      [
        'animation-iteration-count',
        'var(--xyz-out-iterate, var(--xyz-iterate, var(--xyz-out-iterate-default, var(--xyz-iterate-default, 1))))',
      ],
      [
        'animation-direction',
        'var(--xyz-out-direction, var(--xyz-direction, var(--xyz-out-direction-default, reverse)))',
      ],
      ['animation-fill-mode', 'both'],
      ['animation-composition', 'var(--xyz-out-composition, var(--xyz-composition, replace))'],
      ['animation-iteration-count', '1'],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])',
    declarations: [['--_xyz-wait', '0s']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]):has(> *)',
    declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where(details:not([open]) > :not(summary, details, dialog, [popover], [data-state]), [data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]) .xyz-out-nested',
    declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])',
    declarations: [
      ['transition-property', 'visibility, max-height'],
      ['transition-duration', '0s'],
      [
        'transition-delay',
        'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1) + var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))',
      ],
      ['transition-behavior', 'allow-discrete'],
      ['visibility', 'hidden'],
    ],
    rules: [],
  },
  {
    prelude: '@supports (transition-behavior: allow-discrete)',
    declarations: [],
    rules: [
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed])[xyz*=expand-height]',
        declarations: [['max-height', '0']],
        rules: [],
      },
    ],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-ending-style], [data-closed]:not([data-enter]), [data-exiting], [data-rac][aria-hidden=true], [data-leave], [data-state=closed], [data-state=hidden], [data-state=unchecked], [data-leave][data-closed]):is([role=tabpanel], [data-rac][inert]:not([role], [data-placement]))',
    declarations: [['display', 'none !important']],
    rules: [],
  },
  {
    prelude: ':where([style*=navigation-menu-viewport][data-state=closed]:not(.xyz-auto):has(.xyz-auto))',
    declarations: [
      ['--xyz-opacity', '0'],
      [
        '--_xyz-duration',
        'var(--xyz-out-duration, var(--xyz-duration, var(--xyz-out-ease-duration, var(--xyz-ease-duration, var(--xyz-out-duration-default, var(--xyz-duration-default, 0.5s))))))',
      ],
      [
        '--_xyz-delay',
        'var(--xyz-out-delay, var(--xyz-delay, var(--xyz-out-delay-default, var(--xyz-delay-default, 0s))))',
      ],
      [
        '--_xyz-offset',
        '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
      ],
      [
        'animation',
        'xyz-out-keyframes calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1))) reverse both',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-swipe=end], [data-swipe-direction][data-ending-style])',
    declarations: [
      [
        'transform',
        'translate(var(--radix-toast-swipe-end-x, var(--reka-toast-swipe-end-x, var(--toast-swipe-movement-x, 0))), var(--radix-toast-swipe-end-y, var(--reka-toast-swipe-end-y, var(--toast-swipe-movement-y, 0))))',
      ],
      ['translate', 'none !important'],
      ['--xyz-out-composition', 'add, replace, replace, replace, replace, replace, replace'],
    ],
    rules: [],
  },
  {
    prelude:
      '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])), .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-in-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-nested, .xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear)):where([data-instant]:not([role=menu][data-instant=click])) .xyz-out-nested',
    declarations: [
      ['animation-duration', '0s'],
      ['animation-delay', '0s'],
    ],
    rules: [],
  },
  {
    prelude: '@property --_xyz-natural-height',
    declarations: [
      ['syntax', '"*"'],
      ['inherits', 'false'],
    ],
    rules: [],
  },
  {
    prelude: '@supports not (interpolate-size: allow-keywords)',
    declarations: [],
    rules: [
      {
        prelude: '@keyframes xyz-in-measured',
        declarations: [],
        rules: [
          {
            prelude: 'from',
            declarations: [
              ['height', 'var(--xyz-in-expand-height, var(--xyz-expand-height))'],
              ['min-height', '0'],
              ['overflow', 'hidden'],
              ['padding-top', '0'],
              ['margin-top', '0'],
              ['border-top-width', '0'],
              ['padding-bottom', '0'],
              ['margin-bottom', '0'],
              ['border-bottom-width', '0'],
            ],
            rules: [],
          },
          {
            prelude: 'to',
            declarations: [
              ['height', 'var(--_xyz-natural-height, auto)'],
              ['overflow', 'hidden'],
            ],
            rules: [],
          },
        ],
      },
      {
        prelude: '@keyframes xyz-out-measured',
        declarations: [],
        rules: [
          {
            prelude: 'from',
            declarations: [
              ['height', 'var(--xyz-out-expand-height, var(--xyz-expand-height))'],
              ['min-height', '0'],
              ['overflow', 'hidden'],
              ['padding-top', '0'],
              ['margin-top', '0'],
              ['border-top-width', '0'],
              ['padding-bottom', '0'],
              ['margin-bottom', '0'],
              ['border-bottom-width', '0'],
            ],
            rules: [],
          },
          {
            prelude: 'to',
            declarations: [
              ['height', 'var(--_xyz-natural-height, auto)'],
              ['overflow', 'hidden'],
            ],
            rules: [],
          },
        ],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[style*=height]:is([xyz~=expand-height], [xyz~=in-expand-height])',
        declarations: [
          [
            '--_xyz-natural-height',
            'var(--radix-collapsible-content-height, var(--reka-collapsible-content-height, var(--reka-accordion-content-height, var(--bits-collapsible-content-height, var(--bits-accordion-content-height, var(--height, var(--collapsible-panel-height, var(--accordion-panel-height, var(--disclosure-panel-height, auto)))))))))',
          ],
          ['--_xyz-in-height', ', xyz-in-measured'],
        ],
        rules: [],
      },
      {
        prelude:
          '.xyz-auto:where(:not(.xyz-in, .xyz-out, .xyz-appear))[style*=height]:is([xyz~=expand-height], [xyz~=out-expand-height])',
        declarations: [
          [
            '--_xyz-natural-height',
            'var(--radix-collapsible-content-height, var(--reka-collapsible-content-height, var(--reka-accordion-content-height, var(--bits-collapsible-content-height, var(--bits-accordion-content-height, var(--height, var(--collapsible-panel-height, var(--accordion-panel-height, var(--disclosure-panel-height, auto)))))))))',
          ],
          ['--_xyz-out-height', ', xyz-out-measured'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '[data-side^=top], [data-placement^=top], [data-anchor^=top]',
    declarations: [
      ['--_xyz-side-x', '0'],
      ['--_xyz-side-y', '1'],
    ],
    rules: [],
  },
  {
    prelude: '[data-side^=bottom], [data-placement^=bottom], [data-anchor^=bottom]',
    declarations: [
      ['--_xyz-side-x', '0'],
      ['--_xyz-side-y', '-1'],
    ],
    rules: [],
  },
  {
    prelude: '[data-side^=left], [data-placement^=left], [data-anchor^=left]',
    declarations: [
      ['--_xyz-side-x', '1'],
      ['--_xyz-side-y', '0'],
    ],
    rules: [],
  },
  {
    prelude: '[data-side^=right], [data-placement^=right], [data-anchor^=right]',
    declarations: [
      ['--_xyz-side-x', '-1'],
      ['--_xyz-side-y', '0'],
    ],
    rules: [],
  },
  {
    prelude: '[data-side^=inline-start], [data-placement^=inline-start], [data-anchor^=inline-start]',
    declarations: [
      ['--_xyz-side-x', 'var(--_xyz-inline, 1)'],
      ['--_xyz-side-y', '0'],
    ],
    rules: [],
  },
  {
    prelude: '[data-side^=inline-end], [data-placement^=inline-end], [data-anchor^=inline-end]',
    declarations: [
      ['--_xyz-side-x', 'calc(-1 * var(--_xyz-inline, 1))'],
      ['--_xyz-side-y', '0'],
    ],
    rules: [],
  },
  {
    prelude: ':where(dialog, [popover])',
    declarations: [
      ['--_xyz-anchor-x', 'initial'],
      ['--_xyz-anchor-y', 'initial'],
      ['--_xyz-anchor-origin', 'initial'],
    ],
    rules: [],
  },
  {
    prelude:
      ':where([xyz*=anchor], .xyz-auto, .xyz-in, .xyz-out, dialog, [popover], [role$=dialog], [role=menu], [role=listbox], [role=tooltip]):is([data-side], [data-placement], [data-anchor])',
    declarations: [
      ['--_xyz-anchor-x', 'var(--_xyz-side-x)'],
      ['--_xyz-anchor-y', 'var(--_xyz-side-y)'],
      ['--_xyz-anchor-edge', 'calc(50% + 50% * var(--_xyz-anchor-x, 0)) calc(50% + 50% * var(--_xyz-anchor-y, -1))'],
      [
        '--_xyz-anchor-origin',
        'var(--radix-popper-transform-origin, var(--reka-popper-transform-origin, var(--bits-floating-transform-origin, var(--transform-origin, var(--trigger-anchor-point, var(--_xyz-anchor-edge))))))',
      ],
    ],
    rules: [],
  },
  {
    prelude: '.xyz-scroll-page:is([xyz*="narrow-100%"], [xyz*="short-100%"])',
    declarations: [['scale', '0']],
    rules: [],
  },
  {
    prelude: '@supports (animation-timeline: view())',
    declarations: [],
    rules: [
      {
        prelude: '@media screen',
        declarations: [],
        rules: [
          {
            prelude:
              '.xyz-scroll, .xyz-scroll-page, .xyz-parallax, .xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested, [data-xyz-pieces]:where(.xyz-scroll, .xyz-scroll-page, .xyz-parallax, .xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested) :is(xyz-piece, img, svg)',
            declarations: [
              [
                '--_xyz-transform',
                'var(--xyz-in-transform, var(--xyz-transform, perspective(var(--xyz-in-perspective, var(--xyz-perspective, none))) translate3d(var(--xyz-in-translate-x, var(--xyz-translate-x, 0)), var(--xyz-in-translate-y, var(--xyz-translate-y, 0)), var(--xyz-in-translate-z, var(--xyz-translate-z, 0))) rotateX(var(--xyz-in-rotate-x, var(--xyz-rotate-x, 0))) rotateY(var(--xyz-in-rotate-y, var(--xyz-rotate-y, 0))) rotateZ(var(--xyz-in-rotate-z, var(--xyz-rotate-z, 0))) scale3d(var(--xyz-in-scale-x, var(--xyz-scale-x, 1)), var(--xyz-in-scale-y, var(--xyz-scale-y, 1)), var(--xyz-in-scale-z, var(--xyz-scale-z, 1))) skew(var(--xyz-in-skew-x, var(--xyz-skew-x, 0)), var(--xyz-in-skew-y, var(--xyz-skew-y, 0)))))',
              ],
              [
                '--_xyz-center',
                'var(--xyz-in-stagger-center, var(--xyz-stagger-center)) * round(down, hypot(var(--xyz-index) - var(--xyz-index-rev)) / 2, 1)',
              ],
              ['--_xyz-forward', 'var(--xyz-in-stagger, var(--xyz-stagger)) * var(--_xyz-center, var(--xyz-index))'],
              ['--_xyz-backward', 'var(--xyz-in-stagger-rev, var(--xyz-stagger-rev)) * var(--xyz-index-rev)'],
              [
                '--_xyz-duration',
                'var(--xyz-in-duration, var(--xyz-duration, var(--xyz-in-ease-duration, var(--xyz-ease-duration, var(--xyz-in-duration-default, var(--xyz-duration-default, 0.5s))))))',
              ],
              [
                '--_xyz-delay',
                'var(--xyz-in-delay, var(--xyz-delay, var(--xyz-in-delay-default, var(--xyz-delay-default, 0s))))',
              ],
              [
                '--_xyz-offset',
                '(1 - var(--xyz-start-offset)) - var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--xyz-start-offset)',
              ],
              [
                'transform-origin',
                'var(--xyz-in-origin, var(--xyz-origin, var(--xyz-in-origin-default, var(--xyz-origin-default, center))))',
              ],
              [
                'animation-name',
                'xyz-in-keyframes, var(--xyz-in-keyframes, var(--xyz-keyframes, var(--xyz-in-keyframes-default, var(--xyz-keyframes-default, none)))) var(--_xyz-in-clip,) var(--_xyz-in-filter,) var(--_xyz-in-height,) var(--_xyz-in-width,)',
              ],
              ['animation-duration', 'calc(var(--_xyz-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
              [
                'animation-timing-function',
                'var(--xyz-in-ease, var(--xyz-ease, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))',
              ],
              [
                'animation-delay',
                'calc((var(--_xyz-delay) + var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s) + var(--_xyz-wait, 0s)) * var(--xyz-motion, var(--_xyz-motion, 1)) * var(--_xyz-offset, 1))',
              ],
              [
                'animation-iteration-count',
                'var(--xyz-in-iterate, var(--xyz-iterate, var(--xyz-in-iterate-default, var(--xyz-iterate-default, 1))))',
              ],
              [
                'animation-direction',
                'var(--xyz-in-direction, var(--xyz-direction, var(--xyz-in-direction-default, var(--xyz-direction-default, normal))))',
              ],
              ['animation-fill-mode', 'both'],
              ['animation-composition', 'var(--xyz-in-composition, var(--xyz-composition, replace))'],
              [
                'animation-timing-function',
                'var(--_xyz-sweep, var(--xyz-in-ease, var(--xyz-ease, var(--_xyz-steady, var(--xyz-in-ease-default, var(--xyz-ease-default, ease))))))',
              ],
              ['animation-timeline', 'var(--_xyz-timeline)'],
              ['animation-range', 'var(--xyz-scroll-range, var(--_xyz-range))'],
            ],
            rules: [],
          },
          { prelude: '.xyz-scroll, .xyz-scroll-page, .xyz-parallax', declarations: [['--_xyz-wait', '0s']], rules: [] },
          {
            prelude: '.xyz-scroll:has(> *), .xyz-scroll-page:has(> *), .xyz-parallax:has(> *)',
            declarations: [['--_xyz-root-stagger', 'calc(var(--_xyz-forward, 0s) + var(--_xyz-backward, 0s))']],
            rules: [],
          },
          {
            prelude:
              '.xyz-scroll .xyz-nested, .xyz-scroll .xyz-in-nested, .xyz-scroll-page .xyz-nested, .xyz-scroll-page .xyz-in-nested, .xyz-parallax .xyz-nested, .xyz-parallax .xyz-in-nested',
            declarations: [['--_xyz-wait', 'var(--_xyz-root-stagger, 0s)']],
            rules: [],
          },
          {
            prelude: '.xyz-scroll, .xyz-scroll-page, .xyz-parallax',
            declarations: [
              ['--_xyz-timeline', '--_xyz-scroll'],
              ['--_xyz-sweep', 'initial'],
              ['--_xyz-steady', 'initial'],
              ['--_xyz-range', 'entry'],
              ['view-timeline-name', '--_xyz-scroll'],
            ],
            rules: [],
          },
          {
            prelude: '.xyz-scroll-page',
            declarations: [
              ['--_xyz-timeline', 'scroll(root)'],
              ['--_xyz-steady', 'linear'],
              ['--_xyz-range', 'normal'],
            ],
            rules: [],
          },
          {
            prelude: '.xyz-parallax',
            declarations: [
              ['--_xyz-sweep', 'linear(0, min(2, 1 + var(--xyz-motion, var(--_xyz-motion, 1))))'],
              ['--_xyz-range', 'cover'],
            ],
            rules: [],
          },
          {
            prelude: '.xyz-scroll-page:is([xyz*="narrow-100%"], [xyz*="short-100%"])',
            declarations: [
              ['scale', 'none'],
              ['animation-duration', '1s'],
            ],
            rules: [],
          },
        ],
      },
    ],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested])',
    declarations: [['animation-name', 'none !important']],
    rules: [],
  },
  {
    prelude: 'xyz-text[data-probed]::after',
    declarations: [
      ['content', '" "'],
      ['position', 'fixed'],
      ['white-space', 'pre'],
    ],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]), [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) a, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) u, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) s, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) ins, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) del',
    declarations: [['text-decoration-color', 'transparent']],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word',
    declarations: [['text-decoration', 'inherit']],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-piece',
    declarations: [
      ['text-indent', '0'],
      ['text-align', 'start'],
      ['text-decoration-line', 'var(--_xyz-line, inherit)'],
      ['text-decoration-style', 'var(--_xyz-line-style, inherit)'],
      ['text-decoration-color', 'var(--_xyz-line-color, currentcolor)'],
      ['background-image', 'var(--_xyz-picture, none)'],
    ],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-piece[data-inner]',
    declarations: [['text-transform', 'none']],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word:not([data-broken])',
    declarations: [['white-space', 'nowrap']],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-word:not([data-broken]) xyz-piece',
    declarations: [['display', 'inline-block']],
    rules: [],
  },
  {
    prelude:
      '[data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text:not([data-plain]) xyz-word:not([data-broken])::before, [data-xyz-pieces]:is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax, [data-xyz-boxed], :is(.xyz-in, .xyz-out, .xyz-appear, .xyz-auto, .xyz-scroll, .xyz-scroll-page, .xyz-parallax) [class*=nested]):not([data-xyz-rested]) xyz-text:not([data-plain]) xyz-word:not([data-broken])::after',
    declarations: [
      ['--_xyz-edge', "var(--_xyz-mark, '\\200e')"],
      ['content', 'var(--_xyz-edge)/""'],
    ],
    rules: [],
  },
  {
    prelude: '@supports not (-moz-appearance: none)',
    declarations: [],
    rules: [{ prelude: 'xyz-piece[data-inner]', declarations: [['text-transform', 'none']], rules: [] }],
  },
  {
    prelude: '[data-xyz-pieces=letters] xyz-word:not([data-dir])::before',
    declarations: [['content', '"\\200e "/""']],
    rules: [],
  },
  {
    prelude: '@supports (-moz-appearance: none)',
    declarations: [],
    rules: [
      {
        prelude: 'xyz-text[data-first] > xyz-word:first-child:is(:not([data-dir=rtl]), [dir=rtl] *)::before',
        declarations: [['display', 'none']],
        rules: [],
      },
    ],
  },
  { prelude: 'xyz-text[data-gap]::before', declarations: [['content', '""/" "']], rules: [] },
  {
    prelude: '[data-xyz-pieces] xyz-word[data-said]::after',
    declarations: [['content', 'var(--_xyz-edge, "")/var(--_xyz-said, "") !important']],
    rules: [],
  },
  { prelude: 'xyz-word[data-dir=rtl]', declarations: [['--_xyz-mark', "'\\200f'"]], rules: [] },
  { prelude: 'xyz-word[data-dir=none]', declarations: [['--_xyz-mark', "'\\2060'"]], rules: [] },
  {
    prelude: '@media (scripting: enabled)',
    declarations: [],
    rules: [
      {
        prelude:
          '[data-xyz-split]:is(.xyz-in, .xyz-appear):not([data-xyz-pieces], [data-xyz-whole], [data-xyz-split=false])',
        declarations: [['--_xyz-wait', '1s']],
        rules: [],
      },
    ],
  },
  {
    prelude: '.xyz-in::backdrop',
    declarations: [
      ['animation', 'inherit'],
      ['animation-name', 'xyz-in-backdrop'],
    ],
    rules: [],
  },
  {
    prelude: '@keyframes xyz-in-backdrop',
    declarations: [],
    rules: [{ prelude: 'from', declarations: [['opacity', '0']], rules: [] }],
  },
  {
    prelude: '.xyz-out::backdrop',
    declarations: [
      ['animation', 'inherit'],
      ['animation-name', 'xyz-out-backdrop'],
    ],
    rules: [],
  },
  {
    prelude: '@keyframes xyz-out-backdrop',
    declarations: [],
    rules: [{ prelude: 'from', declarations: [['opacity', '0']], rules: [] }],
  },
  {
    prelude: '.xyz-appear::backdrop',
    declarations: [
      ['animation', 'inherit'],
      ['animation-name', 'xyz-appear-backdrop'],
    ],
    rules: [],
  },
  {
    prelude: '@keyframes xyz-appear-backdrop',
    declarations: [],
    rules: [{ prelude: 'from', declarations: [['opacity', '0']], rules: [] }],
  },
  {
    prelude: '@media screen',
    declarations: [],
    rules: [
      {
        prelude: '[data-xyz-waiting]',
        declarations: [['opacity', 'calc(1 - 999 * var(--xyz-motion, 1)) !important']],
        rules: [],
      },
    ],
  },
  { prelude: '[dir]', declarations: [['--_xyz-inline', '1']], rules: [] },
  { prelude: '[dir=rtl i], [dir=auto]:dir(rtl), :host(:dir(rtl))', declarations: [['--_xyz-inline', '-1']], rules: [] },
  {
    prelude: ':where([class*=xyz-])',
    declarations: [
      ['--xyz-index', '0'],
      ['--xyz-index-rev', '0'],
    ],
    rules: [],
  },
  {
    prelude: '@supports (order: sibling-index())',
    declarations: [],
    rules: [
      {
        prelude: ':where([class*=xyz-])',
        declarations: [
          ['--xyz-index', 'calc(sibling-index() - 1)'],
          ['--xyz-index-rev', 'calc(sibling-count() - sibling-index())'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '@property --_xyz-root-stagger',
    declarations: [
      ['syntax', '"<time>"'],
      ['inherits', 'true'],
      ['initial-value', '0s'],
    ],
    rules: [],
  },
  {
    prelude: '@supports not (order: sibling-index())',
    declarations: [],
    rules: [
      { prelude: ':where([class*=xyz-]:nth-child(1))', declarations: [['--xyz-index', '0']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(2))', declarations: [['--xyz-index', '1']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(3))', declarations: [['--xyz-index', '2']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(4))', declarations: [['--xyz-index', '3']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(5))', declarations: [['--xyz-index', '4']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(6))', declarations: [['--xyz-index', '5']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(7))', declarations: [['--xyz-index', '6']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(8))', declarations: [['--xyz-index', '7']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(9))', declarations: [['--xyz-index', '8']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(10))', declarations: [['--xyz-index', '9']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(11))', declarations: [['--xyz-index', '10']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(12))', declarations: [['--xyz-index', '11']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(13))', declarations: [['--xyz-index', '12']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(14))', declarations: [['--xyz-index', '13']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(15))', declarations: [['--xyz-index', '14']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(16))', declarations: [['--xyz-index', '15']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(17))', declarations: [['--xyz-index', '16']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(18))', declarations: [['--xyz-index', '17']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(19))', declarations: [['--xyz-index', '18']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-child(20))', declarations: [['--xyz-index', '19']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(1))', declarations: [['--xyz-index-rev', '0']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(2))', declarations: [['--xyz-index-rev', '1']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(3))', declarations: [['--xyz-index-rev', '2']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(4))', declarations: [['--xyz-index-rev', '3']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(5))', declarations: [['--xyz-index-rev', '4']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(6))', declarations: [['--xyz-index-rev', '5']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(7))', declarations: [['--xyz-index-rev', '6']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(8))', declarations: [['--xyz-index-rev', '7']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(9))', declarations: [['--xyz-index-rev', '8']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(10))', declarations: [['--xyz-index-rev', '9']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(11))', declarations: [['--xyz-index-rev', '10']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(12))', declarations: [['--xyz-index-rev', '11']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(13))', declarations: [['--xyz-index-rev', '12']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(14))', declarations: [['--xyz-index-rev', '13']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(15))', declarations: [['--xyz-index-rev', '14']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(16))', declarations: [['--xyz-index-rev', '15']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(17))', declarations: [['--xyz-index-rev', '16']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(18))', declarations: [['--xyz-index-rev', '17']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(19))', declarations: [['--xyz-index-rev', '18']], rules: [] },
      { prelude: ':where([class*=xyz-]:nth-last-child(20))', declarations: [['--xyz-index-rev', '19']], rules: [] },
    ],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(1)), :where(:host .xyz-out:nth-child(1)), :where(:host .xyz-appear:nth-child(1)), :where(:host .xyz-auto:nth-child(1)), :where(:host .xyz-scroll:nth-child(1))',
    declarations: [['--xyz-index', '0']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(2)), :where(:host .xyz-out:nth-child(2)), :where(:host .xyz-appear:nth-child(2)), :where(:host .xyz-auto:nth-child(2)), :where(:host .xyz-scroll:nth-child(2))',
    declarations: [['--xyz-index', '1']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(3)), :where(:host .xyz-out:nth-child(3)), :where(:host .xyz-appear:nth-child(3)), :where(:host .xyz-auto:nth-child(3)), :where(:host .xyz-scroll:nth-child(3))',
    declarations: [['--xyz-index', '2']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(4)), :where(:host .xyz-out:nth-child(4)), :where(:host .xyz-appear:nth-child(4)), :where(:host .xyz-auto:nth-child(4)), :where(:host .xyz-scroll:nth-child(4))',
    declarations: [['--xyz-index', '3']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(5)), :where(:host .xyz-out:nth-child(5)), :where(:host .xyz-appear:nth-child(5)), :where(:host .xyz-auto:nth-child(5)), :where(:host .xyz-scroll:nth-child(5))',
    declarations: [['--xyz-index', '4']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(6)), :where(:host .xyz-out:nth-child(6)), :where(:host .xyz-appear:nth-child(6)), :where(:host .xyz-auto:nth-child(6)), :where(:host .xyz-scroll:nth-child(6))',
    declarations: [['--xyz-index', '5']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(7)), :where(:host .xyz-out:nth-child(7)), :where(:host .xyz-appear:nth-child(7)), :where(:host .xyz-auto:nth-child(7)), :where(:host .xyz-scroll:nth-child(7))',
    declarations: [['--xyz-index', '6']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(8)), :where(:host .xyz-out:nth-child(8)), :where(:host .xyz-appear:nth-child(8)), :where(:host .xyz-auto:nth-child(8)), :where(:host .xyz-scroll:nth-child(8))',
    declarations: [['--xyz-index', '7']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(9)), :where(:host .xyz-out:nth-child(9)), :where(:host .xyz-appear:nth-child(9)), :where(:host .xyz-auto:nth-child(9)), :where(:host .xyz-scroll:nth-child(9))',
    declarations: [['--xyz-index', '8']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(10)), :where(:host .xyz-out:nth-child(10)), :where(:host .xyz-appear:nth-child(10)), :where(:host .xyz-auto:nth-child(10)), :where(:host .xyz-scroll:nth-child(10))',
    declarations: [['--xyz-index', '9']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(11)), :where(:host .xyz-out:nth-child(11)), :where(:host .xyz-appear:nth-child(11)), :where(:host .xyz-auto:nth-child(11)), :where(:host .xyz-scroll:nth-child(11))',
    declarations: [['--xyz-index', '10']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(12)), :where(:host .xyz-out:nth-child(12)), :where(:host .xyz-appear:nth-child(12)), :where(:host .xyz-auto:nth-child(12)), :where(:host .xyz-scroll:nth-child(12))',
    declarations: [['--xyz-index', '11']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(13)), :where(:host .xyz-out:nth-child(13)), :where(:host .xyz-appear:nth-child(13)), :where(:host .xyz-auto:nth-child(13)), :where(:host .xyz-scroll:nth-child(13))',
    declarations: [['--xyz-index', '12']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(14)), :where(:host .xyz-out:nth-child(14)), :where(:host .xyz-appear:nth-child(14)), :where(:host .xyz-auto:nth-child(14)), :where(:host .xyz-scroll:nth-child(14))',
    declarations: [['--xyz-index', '13']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(15)), :where(:host .xyz-out:nth-child(15)), :where(:host .xyz-appear:nth-child(15)), :where(:host .xyz-auto:nth-child(15)), :where(:host .xyz-scroll:nth-child(15))',
    declarations: [['--xyz-index', '14']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(16)), :where(:host .xyz-out:nth-child(16)), :where(:host .xyz-appear:nth-child(16)), :where(:host .xyz-auto:nth-child(16)), :where(:host .xyz-scroll:nth-child(16))',
    declarations: [['--xyz-index', '15']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(17)), :where(:host .xyz-out:nth-child(17)), :where(:host .xyz-appear:nth-child(17)), :where(:host .xyz-auto:nth-child(17)), :where(:host .xyz-scroll:nth-child(17))',
    declarations: [['--xyz-index', '16']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(18)), :where(:host .xyz-out:nth-child(18)), :where(:host .xyz-appear:nth-child(18)), :where(:host .xyz-auto:nth-child(18)), :where(:host .xyz-scroll:nth-child(18))',
    declarations: [['--xyz-index', '17']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(19)), :where(:host .xyz-out:nth-child(19)), :where(:host .xyz-appear:nth-child(19)), :where(:host .xyz-auto:nth-child(19)), :where(:host .xyz-scroll:nth-child(19))',
    declarations: [['--xyz-index', '18']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-child(20)), :where(:host .xyz-out:nth-child(20)), :where(:host .xyz-appear:nth-child(20)), :where(:host .xyz-auto:nth-child(20)), :where(:host .xyz-scroll:nth-child(20))',
    declarations: [['--xyz-index', '19']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(1)), :where(:host .xyz-out:nth-last-child(1)), :where(:host .xyz-appear:nth-last-child(1)), :where(:host .xyz-auto:nth-last-child(1)), :where(:host .xyz-scroll:nth-last-child(1))',
    declarations: [['--xyz-index-rev', '0']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(2)), :where(:host .xyz-out:nth-last-child(2)), :where(:host .xyz-appear:nth-last-child(2)), :where(:host .xyz-auto:nth-last-child(2)), :where(:host .xyz-scroll:nth-last-child(2))',
    declarations: [['--xyz-index-rev', '1']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(3)), :where(:host .xyz-out:nth-last-child(3)), :where(:host .xyz-appear:nth-last-child(3)), :where(:host .xyz-auto:nth-last-child(3)), :where(:host .xyz-scroll:nth-last-child(3))',
    declarations: [['--xyz-index-rev', '2']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(4)), :where(:host .xyz-out:nth-last-child(4)), :where(:host .xyz-appear:nth-last-child(4)), :where(:host .xyz-auto:nth-last-child(4)), :where(:host .xyz-scroll:nth-last-child(4))',
    declarations: [['--xyz-index-rev', '3']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(5)), :where(:host .xyz-out:nth-last-child(5)), :where(:host .xyz-appear:nth-last-child(5)), :where(:host .xyz-auto:nth-last-child(5)), :where(:host .xyz-scroll:nth-last-child(5))',
    declarations: [['--xyz-index-rev', '4']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(6)), :where(:host .xyz-out:nth-last-child(6)), :where(:host .xyz-appear:nth-last-child(6)), :where(:host .xyz-auto:nth-last-child(6)), :where(:host .xyz-scroll:nth-last-child(6))',
    declarations: [['--xyz-index-rev', '5']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(7)), :where(:host .xyz-out:nth-last-child(7)), :where(:host .xyz-appear:nth-last-child(7)), :where(:host .xyz-auto:nth-last-child(7)), :where(:host .xyz-scroll:nth-last-child(7))',
    declarations: [['--xyz-index-rev', '6']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(8)), :where(:host .xyz-out:nth-last-child(8)), :where(:host .xyz-appear:nth-last-child(8)), :where(:host .xyz-auto:nth-last-child(8)), :where(:host .xyz-scroll:nth-last-child(8))',
    declarations: [['--xyz-index-rev', '7']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(9)), :where(:host .xyz-out:nth-last-child(9)), :where(:host .xyz-appear:nth-last-child(9)), :where(:host .xyz-auto:nth-last-child(9)), :where(:host .xyz-scroll:nth-last-child(9))',
    declarations: [['--xyz-index-rev', '8']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(10)), :where(:host .xyz-out:nth-last-child(10)), :where(:host .xyz-appear:nth-last-child(10)), :where(:host .xyz-auto:nth-last-child(10)), :where(:host .xyz-scroll:nth-last-child(10))',
    declarations: [['--xyz-index-rev', '9']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(11)), :where(:host .xyz-out:nth-last-child(11)), :where(:host .xyz-appear:nth-last-child(11)), :where(:host .xyz-auto:nth-last-child(11)), :where(:host .xyz-scroll:nth-last-child(11))',
    declarations: [['--xyz-index-rev', '10']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(12)), :where(:host .xyz-out:nth-last-child(12)), :where(:host .xyz-appear:nth-last-child(12)), :where(:host .xyz-auto:nth-last-child(12)), :where(:host .xyz-scroll:nth-last-child(12))',
    declarations: [['--xyz-index-rev', '11']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(13)), :where(:host .xyz-out:nth-last-child(13)), :where(:host .xyz-appear:nth-last-child(13)), :where(:host .xyz-auto:nth-last-child(13)), :where(:host .xyz-scroll:nth-last-child(13))',
    declarations: [['--xyz-index-rev', '12']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(14)), :where(:host .xyz-out:nth-last-child(14)), :where(:host .xyz-appear:nth-last-child(14)), :where(:host .xyz-auto:nth-last-child(14)), :where(:host .xyz-scroll:nth-last-child(14))',
    declarations: [['--xyz-index-rev', '13']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(15)), :where(:host .xyz-out:nth-last-child(15)), :where(:host .xyz-appear:nth-last-child(15)), :where(:host .xyz-auto:nth-last-child(15)), :where(:host .xyz-scroll:nth-last-child(15))',
    declarations: [['--xyz-index-rev', '14']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(16)), :where(:host .xyz-out:nth-last-child(16)), :where(:host .xyz-appear:nth-last-child(16)), :where(:host .xyz-auto:nth-last-child(16)), :where(:host .xyz-scroll:nth-last-child(16))',
    declarations: [['--xyz-index-rev', '15']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(17)), :where(:host .xyz-out:nth-last-child(17)), :where(:host .xyz-appear:nth-last-child(17)), :where(:host .xyz-auto:nth-last-child(17)), :where(:host .xyz-scroll:nth-last-child(17))',
    declarations: [['--xyz-index-rev', '16']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(18)), :where(:host .xyz-out:nth-last-child(18)), :where(:host .xyz-appear:nth-last-child(18)), :where(:host .xyz-auto:nth-last-child(18)), :where(:host .xyz-scroll:nth-last-child(18))',
    declarations: [['--xyz-index-rev', '17']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(19)), :where(:host .xyz-out:nth-last-child(19)), :where(:host .xyz-appear:nth-last-child(19)), :where(:host .xyz-auto:nth-last-child(19)), :where(:host .xyz-scroll:nth-last-child(19))',
    declarations: [['--xyz-index-rev', '18']],
    rules: [],
  },
  {
    prelude:
      ':where(:host .xyz-in:nth-last-child(20)), :where(:host .xyz-out:nth-last-child(20)), :where(:host .xyz-appear:nth-last-child(20)), :where(:host .xyz-auto:nth-last-child(20)), :where(:host .xyz-scroll:nth-last-child(20))',
    declarations: [['--xyz-index-rev', '19']],
    rules: [],
  },
  {
    prelude: ':where([data-xyz-counted])',
    declarations: [
      ['--xyz-index', 'var(--_xyz-index)'],
      ['--xyz-index-rev', 'var(--_xyz-index-rev)'],
    ],
    rules: [],
  },
  {
    prelude: '@keyframes xyz-in-height',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['height', 'var(--xyz-in-expand-height, var(--xyz-expand-height))'],
          ['min-height', '0'],
          ['overflow', 'hidden'],
          ['padding-top', '0'],
          ['margin-top', '0'],
          ['border-top-width', '0'],
          ['padding-bottom', '0'],
          ['margin-bottom', '0'],
          ['border-bottom-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-out-height',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['height', 'var(--xyz-out-expand-height, var(--xyz-expand-height))'],
          ['min-height', '0'],
          ['overflow', 'hidden'],
          ['padding-top', '0'],
          ['margin-top', '0'],
          ['border-top-width', '0'],
          ['padding-bottom', '0'],
          ['margin-bottom', '0'],
          ['border-bottom-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-appear-height',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['height', 'var(--xyz-appear-expand-height, var(--xyz-expand-height))'],
          ['min-height', '0'],
          ['overflow', 'hidden'],
          ['padding-top', '0'],
          ['margin-top', '0'],
          ['border-top-width', '0'],
          ['padding-bottom', '0'],
          ['margin-bottom', '0'],
          ['border-bottom-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-in-width',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['width', 'var(--xyz-in-expand-width, var(--xyz-expand-width))'],
          ['min-width', '0'],
          ['overflow', 'hidden'],
          ['padding-left', '0'],
          ['margin-left', '0'],
          ['border-left-width', '0'],
          ['padding-right', '0'],
          ['margin-right', '0'],
          ['border-right-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-out-width',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['width', 'var(--xyz-out-expand-width, var(--xyz-expand-width))'],
          ['min-width', '0'],
          ['overflow', 'hidden'],
          ['padding-left', '0'],
          ['margin-left', '0'],
          ['border-left-width', '0'],
          ['padding-right', '0'],
          ['margin-right', '0'],
          ['border-right-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-appear-width',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['width', 'var(--xyz-appear-expand-width, var(--xyz-expand-width))'],
          ['min-width', '0'],
          ['overflow', 'hidden'],
          ['padding-left', '0'],
          ['margin-left', '0'],
          ['border-left-width', '0'],
          ['padding-right', '0'],
          ['margin-right', '0'],
          ['border-right-width', '0'],
        ],
        rules: [],
      },
      { prelude: 'to', declarations: [['overflow', 'hidden']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-in-filter',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          [
            'filter',
            'blur(var(--xyz-in-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-in-grayscale, var(--xyz-grayscale, 0)))',
          ],
          ['animation-composition', 'add'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '@keyframes xyz-out-filter',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          [
            'filter',
            'blur(var(--xyz-out-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-out-grayscale, var(--xyz-grayscale, 0)))',
          ],
          ['animation-composition', 'add'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '@keyframes xyz-appear-filter',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          [
            'filter',
            'blur(var(--xyz-appear-blur, var(--xyz-blur, 0))) grayscale(var(--xyz-appear-grayscale, var(--xyz-grayscale, 0)))',
          ],
          ['animation-composition', 'add'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '@keyframes xyz-in-clip',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          [
            'clip-path',
            'var(--xyz-in-clip, var(--xyz-clip, inset(min(var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-in-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-in-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))',
          ],
        ],
        rules: [],
      },
      { prelude: '99.9%', declarations: [['clip-path', 'var(--xyz-in-clip-end, var(--xyz-clip-end))']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-out-clip',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          [
            'clip-path',
            'var(--xyz-out-clip, var(--xyz-clip, inset(min(var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-out-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-out-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))',
          ],
        ],
        rules: [],
      },
      { prelude: '99.9%', declarations: [['clip-path', 'var(--xyz-out-clip-end, var(--xyz-clip-end))']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-appear-clip',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          [
            'clip-path',
            'var(--xyz-appear-clip, var(--xyz-clip, inset(min(var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * -1.25, var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * -99 - 0.25em) min(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * 1.25, var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * 99 - 0.25em) min(var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * 1.25, var(--xyz-appear-translate-y, var(--xyz-translate-y, 0px)) * 99 - 0.25em) min(var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * -1.25, var(--xyz-appear-translate-x, var(--xyz-translate-x, 0px)) * -99 - 0.25em))))',
          ],
        ],
        rules: [],
      },
      { prelude: '99.9%', declarations: [['clip-path', 'var(--xyz-appear-clip-end, var(--xyz-clip-end))']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-tada',
    declarations: [],
    rules: [
      {
        prelude: 'from',
        declarations: [
          ['transform', 'rotate(3deg)'],
          ['animation-composition', 'add'],
        ],
        rules: [],
      },
    ],
  },
  {
    prelude: '@keyframes xyz-in-keyframes',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          ['opacity', 'var(--xyz-in-opacity, var(--xyz-opacity, 1))'],
          ['animation-composition', 'replace'],
        ],
        rules: [],
      },
      { prelude: '0e0%', declarations: [['transform', 'var(--_xyz-transform)']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-out-keyframes',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          ['opacity', 'var(--xyz-out-opacity, var(--xyz-opacity, 1))'],
          ['animation-composition', 'replace'],
        ],
        rules: [],
      },
      { prelude: '0e0%', declarations: [['transform', 'var(--_xyz-transform)']], rules: [] },
    ],
  },
  {
    prelude: '@keyframes xyz-appear-keyframes',
    declarations: [],
    rules: [
      {
        prelude: '0%',
        declarations: [
          ['opacity', 'var(--xyz-appear-opacity, var(--xyz-opacity, 1))'],
          ['animation-composition', 'replace'],
        ],
        rules: [],
      },
      { prelude: '0e0%', declarations: [['transform', 'var(--_xyz-transform)']], rules: [] },
    ],
  },
  {
    prelude:
      ':where([xyz]:not([xyz~=inherit]):is(.xyz-in, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))',
    declarations: [
      ['--xyz-in-transform', 'initial'],
      ['--xyz-in-keyframes', 'initial'],
      ['--xyz-in-ease-duration', 'initial'],
      ['--xyz-in-clip-end', 'initial'],
      ['--xyz-in-clip', 'initial'],
      ['--xyz-in-rhythm-share', 'initial'],
      ['--xyz-in-translate-x', 'initial'],
      ['--xyz-in-translate-y', 'initial'],
      ['--xyz-in-duration', 'initial'],
      ['--xyz-in-ease', 'initial'],
      ['--xyz-in-composition', 'initial'],
      ['--xyz-in-delay', 'initial'],
      ['--xyz-in-stagger-center', 'initial'],
      ['--xyz-in-stagger', 'initial'],
      ['--xyz-in-stagger-rev', 'initial'],
      ['--xyz-in-perspective', 'initial'],
      ['--xyz-in-iterate', 'initial'],
      ['--xyz-in-direction', 'initial'],
      ['--xyz-in-origin', 'initial'],
      ['--xyz-in-opacity', 'initial'],
      ['--xyz-in-translate-z', 'initial'],
      ['--xyz-in-rotate-x', 'initial'],
      ['--xyz-in-rotate-y', 'initial'],
      ['--xyz-in-rotate-z', 'initial'],
      ['--xyz-in-skew-x', 'initial'],
      ['--xyz-in-skew-y', 'initial'],
      ['--xyz-in-scale-x', 'initial'],
      ['--xyz-in-scale-y', 'initial'],
      ['--xyz-in-scale-z', 'initial'],
      ['--xyz-in-blur', 'initial'],
      ['--xyz-in-grayscale', 'initial'],
      ['--xyz-in-expand-height', 'initial'],
      ['--xyz-in-expand-width', 'initial'],
      ['--_xyz-in-clip', 'initial'],
      ['--_xyz-in-filter', 'initial'],
      ['--_xyz-in-height', 'initial'],
      ['--_xyz-in-width', 'initial'],
    ],
    rules: [],
  },
  {
    prelude:
      ':where([xyz]:not([xyz~=inherit]):is(.xyz-out, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))',
    declarations: [
      ['--xyz-out-transform', 'initial'],
      ['--xyz-out-keyframes', 'initial'],
      ['--xyz-out-ease-duration', 'initial'],
      ['--xyz-out-clip-end', 'initial'],
      ['--xyz-out-clip', 'initial'],
      ['--xyz-out-rhythm-share', 'initial'],
      ['--xyz-out-translate-x', 'initial'],
      ['--xyz-out-translate-y', 'initial'],
      ['--xyz-out-duration', 'initial'],
      ['--xyz-out-ease', 'initial'],
      ['--xyz-out-composition', 'initial'],
      ['--xyz-out-delay', 'initial'],
      ['--xyz-out-stagger-center', 'initial'],
      ['--xyz-out-stagger', 'initial'],
      ['--xyz-out-stagger-rev', 'initial'],
      ['--xyz-out-perspective', 'initial'],
      ['--xyz-out-iterate', 'initial'],
      ['--xyz-out-direction', 'initial'],
      ['--xyz-out-origin', 'initial'],
      ['--xyz-out-opacity', 'initial'],
      ['--xyz-out-translate-z', 'initial'],
      ['--xyz-out-rotate-x', 'initial'],
      ['--xyz-out-rotate-y', 'initial'],
      ['--xyz-out-rotate-z', 'initial'],
      ['--xyz-out-skew-x', 'initial'],
      ['--xyz-out-skew-y', 'initial'],
      ['--xyz-out-scale-x', 'initial'],
      ['--xyz-out-scale-y', 'initial'],
      ['--xyz-out-scale-z', 'initial'],
      ['--xyz-out-blur', 'initial'],
      ['--xyz-out-grayscale', 'initial'],
      ['--xyz-out-expand-height', 'initial'],
      ['--xyz-out-expand-width', 'initial'],
      ['--_xyz-out-clip', 'initial'],
      ['--_xyz-out-filter', 'initial'],
      ['--_xyz-out-height', 'initial'],
      ['--_xyz-out-width', 'initial'],
    ],
    rules: [],
  },
  {
    prelude:
      ':where([xyz]:not([xyz~=inherit]):is(.xyz-appear, [class*=nested], :not(.xyz-in, .xyz-out, .xyz-appear), :has(> *)))',
    declarations: [
      ['--xyz-appear-transform', 'initial'],
      ['--xyz-appear-keyframes', 'initial'],
      ['--xyz-appear-ease-duration', 'initial'],
      ['--xyz-appear-clip-end', 'initial'],
      ['--xyz-appear-clip', 'initial'],
      ['--xyz-appear-rhythm-share', 'initial'],
      ['--xyz-appear-translate-x', 'initial'],
      ['--xyz-appear-translate-y', 'initial'],
      ['--xyz-appear-duration', 'initial'],
      ['--xyz-appear-ease', 'initial'],
      ['--xyz-appear-composition', 'initial'],
      ['--xyz-appear-delay', 'initial'],
      ['--xyz-appear-stagger-center', 'initial'],
      ['--xyz-appear-stagger', 'initial'],
      ['--xyz-appear-stagger-rev', 'initial'],
      ['--xyz-appear-perspective', 'initial'],
      ['--xyz-appear-iterate', 'initial'],
      ['--xyz-appear-direction', 'initial'],
      ['--xyz-appear-origin', 'initial'],
      ['--xyz-appear-opacity', 'initial'],
      ['--xyz-appear-translate-z', 'initial'],
      ['--xyz-appear-rotate-x', 'initial'],
      ['--xyz-appear-rotate-y', 'initial'],
      ['--xyz-appear-rotate-z', 'initial'],
      ['--xyz-appear-skew-x', 'initial'],
      ['--xyz-appear-skew-y', 'initial'],
      ['--xyz-appear-scale-x', 'initial'],
      ['--xyz-appear-scale-y', 'initial'],
      ['--xyz-appear-scale-z', 'initial'],
      ['--xyz-appear-blur', 'initial'],
      ['--xyz-appear-grayscale', 'initial'],
      ['--xyz-appear-expand-height', 'initial'],
      ['--xyz-appear-expand-width', 'initial'],
      ['--_xyz-appear-clip', 'initial'],
      ['--_xyz-appear-filter', 'initial'],
      ['--_xyz-appear-height', 'initial'],
      ['--_xyz-appear-width', 'initial'],
    ],
    rules: [],
  },
  {
    prelude: ':where([xyz]:not([xyz~=inherit]))',
    declarations: [
      ['--xyz-transform', 'initial'],
      ['--xyz-keyframes', 'initial'],
      ['--xyz-ease-duration', 'initial'],
      ['--xyz-clip-end', 'initial'],
      ['--xyz-clip', 'initial'],
      ['--xyz-rhythm-share', 'initial'],
      ['--xyz-translate-x', 'initial'],
      ['--xyz-translate-y', 'initial'],
      ['--xyz-duration', 'initial'],
      ['--xyz-ease', 'initial'],
      ['--xyz-composition', 'initial'],
      ['--xyz-delay', 'initial'],
      ['--xyz-stagger-center', 'initial'],
      ['--xyz-stagger', 'initial'],
      ['--xyz-stagger-rev', 'initial'],
      ['--xyz-perspective', 'initial'],
      ['--xyz-iterate', 'initial'],
      ['--xyz-direction', 'initial'],
      ['--xyz-origin', 'initial'],
      ['--xyz-opacity', 'initial'],
      ['--xyz-translate-z', 'initial'],
      ['--xyz-rotate-x', 'initial'],
      ['--xyz-rotate-y', 'initial'],
      ['--xyz-rotate-z', 'initial'],
      ['--xyz-skew-x', 'initial'],
      ['--xyz-skew-y', 'initial'],
      ['--xyz-scale-x', 'initial'],
      ['--xyz-scale-y', 'initial'],
      ['--xyz-scale-z', 'initial'],
      ['--xyz-blur', 'initial'],
      ['--xyz-grayscale', 'initial'],
      ['--xyz-expand-height', 'initial'],
      ['--xyz-expand-width', 'initial'],
    ],
    rules: [],
  },
  {
    prelude: ':where(:root)',
    declarations: [
      ['--xyz-ease-default', 'ease'],
      ['--xyz-duration-default', '0.5s'],
      ['--xyz-delay-default', '0s'],
      ['--xyz-stagger-default', '0.25s'],
      ['--xyz-iterate-default', '1'],
      ['--xyz-direction-default', 'normal'],
      ['--xyz-origin-default', 'center'],
      ['--xyz-perspective-default', 'none'],
      ['--xyz-opacity-default', '1'],
      ['--xyz-translate-default', '25%'],
      ['--xyz-translate-z-default', '300px'],
      ['--xyz-rotate-default', '0.25turn'],
      ['--xyz-scale-default', '0.5'],
      ['--xyz-skew-default', '30deg'],
      ['--xyz-blur-default', '8px'],
      ['--xyz-rhythm-rest-default', '0.5'],
      ['--xyz-out-direction-default', 'reverse'],
    ],
    rules: [],
  },
  { prelude: ':root, :host', declarations: [['--_xyz-attribute', 'xyz']], rules: [] },
  {
    prelude: '@media (prefers-reduced-motion)',
    declarations: [],
    rules: [{ prelude: ':root, :host', declarations: [['--_xyz-motion', '0']], rules: [] }],
  },
  {
    prelude: '@media print',
    declarations: [],
    rules: [{ prelude: '[class*=xyz-]', declarations: [['--xyz-motion', '0 !important']], rules: [] }],
  },
];

/** The rules for hover and press, with attributes such as `[press-scale]` in place of the words. */
export const POINTER: Rule[] = [
  {
    prelude:
      ':where([hover-timing], [hover-origin], [hover-translate], [hover-scale], [hover-rotate], [hover-flip], [hover-opacity], [hover-filter], [hover-skew], [press-timing], [press-origin], [press-translate], [press-scale], [press-rotate], [press-flip], [press-opacity], [press-filter], [press-skew])',
    declarations: [
      ['--xyz-hover-duration', 'initial'],
      ['--xyz-hover-ease', 'initial'],
      ['--xyz-hover-ease-duration', 'initial'],
      ['--xyz-hover-origin', 'initial'],
      ['--xyz-hover-translate-x', 'initial'],
      ['--xyz-hover-translate-y', 'initial'],
      ['--xyz-hover-translate-z', 'initial'],
      ['--xyz-hover-scale-x', 'initial'],
      ['--xyz-hover-scale-y', 'initial'],
      ['--xyz-hover-scale-z', 'initial'],
      ['--xyz-hover-rotate-z', 'initial'],
      ['--xyz-hover-rotate-x', 'initial'],
      ['--xyz-hover-rotate-y', 'initial'],
      ['--xyz-hover-opacity', 'initial'],
      ['--xyz-hover-blur', 'initial'],
      ['--xyz-hover-grayscale', 'initial'],
      ['--xyz-hover-skew-x', 'initial'],
      ['--xyz-hover-skew-y', 'initial'],
      ['--xyz-press-duration', 'initial'],
      ['--xyz-press-ease', 'initial'],
      ['--xyz-press-ease-duration', 'initial'],
      ['--xyz-press-origin', 'initial'],
      ['--xyz-press-translate-x', 'initial'],
      ['--xyz-press-translate-y', 'initial'],
      ['--xyz-press-translate-z', 'initial'],
      ['--xyz-press-scale-x', 'initial'],
      ['--xyz-press-scale-y', 'initial'],
      ['--xyz-press-scale-z', 'initial'],
      ['--xyz-press-rotate-z', 'initial'],
      ['--xyz-press-rotate-x', 'initial'],
      ['--xyz-press-rotate-y', 'initial'],
      ['--xyz-press-opacity', 'initial'],
      ['--xyz-press-blur', 'initial'],
      ['--xyz-press-grayscale', 'initial'],
      ['--xyz-press-skew-x', 'initial'],
      ['--xyz-press-skew-y', 'initial'],
      [
        '--_xyz-hover-duration',
        'var(--xyz-hover-duration, var(--xyz-hover-ease-duration, var(--xyz-hover-duration-default, 0.2s)))',
      ],
      ['--_xyz-hover-time', 'calc(var(--_xyz-hover-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      ['--_xyz-hover-ease', 'var(--xyz-hover-ease, var(--xyz-hover-ease-default, ease-out))'],
      [
        '--xyz-hover-transition',
        'translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease)',
      ],
    ],
    rules: [],
  },
  {
    prelude: '@layer properties',
    declarations: [],
    rules: [
      {
        prelude:
          ':where([hover-timing], [hover-origin], [hover-translate], [hover-scale], [hover-rotate], [hover-flip], [hover-opacity], [hover-filter], [hover-skew], [press-timing], [press-origin], [press-translate], [press-scale], [press-rotate], [press-flip], [press-opacity], [press-filter], [press-skew])',
        declarations: [['transition', 'var(--xyz-hover-transition)']],
        rules: [],
      },
    ],
  },
  {
    prelude: ':where([hover-opacity], [press-opacity])',
    declarations: [
      [
        '--xyz-hover-transition',
        'translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease)',
      ],
    ],
    rules: [],
  },
  {
    prelude: ':where([hover-filter], [press-filter])',
    declarations: [
      [
        '--xyz-hover-transition',
        'translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease), filter var(--_xyz-hover-time) var(--_xyz-hover-ease)',
      ],
    ],
    rules: [],
  },
  {
    prelude: ':where([hover-skew], [press-skew])',
    declarations: [
      [
        '--xyz-hover-transition',
        'translate var(--_xyz-hover-time) var(--_xyz-hover-ease), scale var(--_xyz-hover-time) var(--_xyz-hover-ease), rotate var(--_xyz-hover-time) var(--_xyz-hover-ease), opacity var(--_xyz-hover-time) var(--_xyz-hover-ease), filter var(--_xyz-hover-time) var(--_xyz-hover-ease), transform var(--_xyz-hover-time) var(--_xyz-hover-ease)',
      ],
    ],
    rules: [],
  },
  {
    prelude: ':where([hover-origin], [press-origin])',
    declarations: [['transform-origin', 'var(--xyz-press-origin, var(--xyz-hover-origin, center))']],
    rules: [],
  },
  {
    prelude: '@media (hover: hover)',
    declarations: [],
    rules: [
      {
        prelude:
          ':is([hover-translate]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [
          [
            'translate',
            'var(--xyz-hover-translate-x, 0) var(--xyz-hover-translate-y, 0) var(--xyz-hover-translate-z, 0)',
          ],
        ],
        rules: [],
      },
      {
        prelude:
          ':is([hover-scale]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [
          ['scale', 'var(--xyz-hover-scale-x, 1) var(--xyz-hover-scale-y, 1) var(--xyz-hover-scale-z, 1)'],
        ],
        rules: [],
      },
      {
        prelude:
          ':is([hover-rotate]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [['rotate', 'var(--xyz-hover-rotate-z, 0deg)']],
        rules: [],
      },
      {
        prelude:
          ':is([hover-flip]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [
          [
            'rotate',
            'tan(atan2(var(--xyz-hover-rotate-x, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-y, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-z, 0deg), 1turn)) hypot(var(--xyz-hover-rotate-x, 0deg), var(--xyz-hover-rotate-y, 0deg), var(--xyz-hover-rotate-z, 0deg))',
          ],
        ],
        rules: [],
      },
      {
        prelude:
          ':is([hover-opacity]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [['opacity', 'var(--xyz-hover-opacity, 1)']],
        rules: [],
      },
      {
        prelude:
          ':is([hover-filter]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [['filter', 'blur(var(--xyz-hover-blur, 0)) grayscale(var(--xyz-hover-grayscale, 0))']],
        rules: [],
      },
      {
        prelude:
          ':is([hover-skew]):is(:hover, :where(.xyz-hover:hover) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
        declarations: [['transform', 'skew(var(--xyz-hover-skew-x, 0), var(--xyz-hover-skew-y, 0))']],
        rules: [],
      },
    ],
  },
  {
    prelude:
      ':is([hover-translate]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      ['translate', 'var(--xyz-hover-translate-x, 0) var(--xyz-hover-translate-y, 0) var(--xyz-hover-translate-z, 0)'],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([hover-scale]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['scale', 'var(--xyz-hover-scale-x, 1) var(--xyz-hover-scale-y, 1) var(--xyz-hover-scale-z, 1)']],
    rules: [],
  },
  {
    prelude:
      ':is([hover-rotate]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['rotate', 'var(--xyz-hover-rotate-z, 0deg)']],
    rules: [],
  },
  {
    prelude:
      ':is([hover-flip]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'rotate',
        'tan(atan2(var(--xyz-hover-rotate-x, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-y, 0deg), 1turn)) tan(atan2(var(--xyz-hover-rotate-z, 0deg), 1turn)) hypot(var(--xyz-hover-rotate-x, 0deg), var(--xyz-hover-rotate-y, 0deg), var(--xyz-hover-rotate-z, 0deg))',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([hover-opacity]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['opacity', 'var(--xyz-hover-opacity, 1)']],
    rules: [],
  },
  {
    prelude:
      ':is([hover-filter]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['filter', 'blur(var(--xyz-hover-blur, 0)) grayscale(var(--xyz-hover-grayscale, 0))']],
    rules: [],
  },
  {
    prelude:
      ':is([hover-skew]):is(:focus-visible, :where(.xyz-hover:is(:focus-visible, :has(:focus-visible))) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['transform', 'skew(var(--xyz-hover-skew-x, 0), var(--xyz-hover-skew-y, 0))']],
    rules: [],
  },
  {
    prelude:
      ':is([press-timing]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        '--_xyz-hover-duration',
        'var(--xyz-press-duration, var(--xyz-hover-duration, var(--xyz-press-ease-duration, var(--xyz-hover-ease-duration, var(--xyz-hover-duration-default, 0.2s)))))',
      ],
      ['--_xyz-hover-time', 'calc(var(--_xyz-hover-duration) * var(--xyz-motion, var(--_xyz-motion, 1)))'],
      ['--_xyz-hover-ease', 'var(--xyz-press-ease, var(--xyz-hover-ease, var(--xyz-hover-ease-default, ease-out)))'],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([press-translate]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'translate',
        'var(--xyz-press-translate-x, var(--xyz-hover-translate-x, 0)) var(--xyz-press-translate-y, var(--xyz-hover-translate-y, 0)) var(--xyz-press-translate-z, var(--xyz-hover-translate-z, 0))',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([press-scale]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'scale',
        'var(--xyz-press-scale-x, var(--xyz-hover-scale-x, 1)) var(--xyz-press-scale-y, var(--xyz-hover-scale-y, 1)) var(--xyz-press-scale-z, var(--xyz-hover-scale-z, 1))',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([press-rotate]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['rotate', 'var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg))']],
    rules: [],
  },
  {
    prelude:
      ':is([press-flip]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'rotate',
        'tan(atan2(var(--xyz-press-rotate-x, var(--xyz-hover-rotate-x, 0deg)), 1turn)) tan(atan2(var(--xyz-press-rotate-y, var(--xyz-hover-rotate-y, 0deg)), 1turn)) tan(atan2(var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg)), 1turn)) hypot(var(--xyz-press-rotate-x, var(--xyz-hover-rotate-x, 0deg)), var(--xyz-press-rotate-y, var(--xyz-hover-rotate-y, 0deg)), var(--xyz-press-rotate-z, var(--xyz-hover-rotate-z, 0deg)))',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([press-opacity]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [['opacity', 'var(--xyz-press-opacity, var(--xyz-hover-opacity, 1))']],
    rules: [],
  },
  {
    prelude:
      ':is([press-filter]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'filter',
        'blur(var(--xyz-press-blur, var(--xyz-hover-blur, 0))) grayscale(var(--xyz-press-grayscale, var(--xyz-hover-grayscale, 0)))',
      ],
    ],
    rules: [],
  },
  {
    prelude:
      ':is([press-skew]):is(:active, :where(.xyz-hover:active) *):where(:not(:disabled, [aria-disabled=true], :is(:disabled, [aria-disabled=true]) *))',
    declarations: [
      [
        'transform',
        'skew(var(--xyz-press-skew-x, var(--xyz-hover-skew-x, 0)), var(--xyz-press-skew-y, var(--xyz-hover-skew-y, 0)))',
      ],
    ],
    rules: [],
  },
];

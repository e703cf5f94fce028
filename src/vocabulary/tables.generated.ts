// Generated from scss/ by `npm run dist`: do not edit.
import type { Scale, Utility } from './types.js';

export const MODES: string[] = ['in', 'out', 'appear'];

export const SCALES: Record<string, Scale> = {
  ease: {
    levels: [
      [
        'shake',
        [
          [
            'ease',
            'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
          ],
          ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
        ],
      ],
      [
        'pulse',
        [
          [
            'ease',
            'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
          ],
          ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
        ],
      ],
      [
        'hop',
        [
          [
            'ease',
            'linear(1, 0.85, 0.71, 0.58, 0.46, 0.36, 0.27, 0.19, 0.13, 0.08, 0.04, 0.01, 0, 0, 0.01, 0.04, 0.08, 0.13, 0.19, 0.27, 0.36, 0.46, 0.58, 0.71, 0.85, 1, 0.91, 0.83, 0.77, 0.72, 0.68, 0.65, 0.64, 0.64, 0.65, 0.68, 0.72, 0.77, 0.83, 0.91, 1, 0.94, 0.9, 0.87, 0.85, 0.84, 0.85, 0.87, 0.9, 0.94, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
          ],
          ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
        ],
      ],
      [
        'heartbeat',
        [
          [
            'ease',
            'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(60% * var(--xyz-rhythm-share, 1)), 1)',
          ],
          ['ease-duration', 'calc(1.3s / var(--xyz-rhythm-share, 1))'],
        ],
      ],
      ['ease', 'ease'],
      ['linear', 'linear'],
      ['in', 'ease-in'],
      ['in-back', 'cubic-bezier(0.6, -0.28, 0.735, 0.045)'],
      ['out', 'ease-out'],
      ['out-back', 'cubic-bezier(0.175, 0.885, 0.32, 1.275)'],
      ['in-out', 'ease-in-out'],
      ['in-out-back', 'cubic-bezier(0.68, -0.55, 0.265, 1.55)'],
      [
        'spring',
        [
          [
            'ease',
            'linear(0, 0.011 2%, 0.04 4%, 0.104 7%, 0.269 13%, 0.461 20%, 0.579 25%, 0.677 30%, 0.756 35%, 0.828 41%, 0.887 48%, 0.932 56%, 0.966 67%, 0.988 83%, 0.996 99%, 1)',
          ],
          ['ease-duration', '0.595s'],
        ],
      ],
      [
        'spring-default',
        [
          [
            'ease',
            'linear(0, 0.011 2%, 0.04 4%, 0.104 7%, 0.269 13%, 0.461 20%, 0.579 25%, 0.677 30%, 0.756 35%, 0.828 41%, 0.887 48%, 0.932 56%, 0.966 67%, 0.988 83%, 0.996 99%, 1)',
          ],
          ['ease-duration', '0.595s'],
        ],
      ],
      [
        'spring-gentle',
        [
          [
            'ease',
            'linear(0, 0.004 1%, 0.015 2%, 0.055 4%, 0.113 6%, 0.223 9%, 0.598 18%, 0.709 21%, 0.805 24%, 0.885 27%, 0.949 30%, 0.998 33%, 1.041 37%, 1.065 41%, 1.073 46%, 1.06 54%, 1.01 72%, 0.996 86%, 0.995 99%, 1)',
          ],
          ['ease-duration', '0.81s'],
        ],
      ],
      [
        'spring-wobbly',
        [
          [
            'ease',
            'linear(0, 0.008 1%, 0.029 2%, 0.062 3%, 0.105 4%, 0.156 5%, 0.278 7%, 0.694 13%, 0.821 15%, 0.932 17%, 1.026 19%, 1.099 21%, 1.152 23%, 1.187 25%, 1.204 27%, 1.207 29%, 1.19 32%, 1.142 36%, 1.03 44%, 0.99 48%, 0.966 52%, 0.957 57%, 0.972 65%, 1.003 77%, 1.008 89%, 1)',
          ],
          ['ease-duration', '0.92s'],
        ],
      ],
      [
        'spring-stiff',
        [
          [
            'ease',
            'linear(0, 0.011 2%, 0.042 4%, 0.113 7%, 0.205 10%, 0.552 20%, 0.676 24%, 0.781 28%, 0.867 32%, 0.934 36%, 0.982 40%, 1.021 45%, 1.044 51%, 1.049 59%, 1.004 91%, 1)',
          ],
          ['ease-duration', '0.53s'],
        ],
      ],
      [
        'spring-slow',
        [
          [
            'ease',
            'linear(0, 0.014 1%, 0.044 2%, 0.289 8%, 0.396 11%, 0.487 14%, 0.588 18%, 0.668 22%, 0.747 27%, 0.818 33%, 0.876 40%, 0.924 49%, 0.96 61%, 0.985 79%, 0.995 99%, 1)',
          ],
          ['ease-duration', '1.07s'],
        ],
      ],
      [
        'spring-molasses',
        [
          [
            'ease',
            'linear(0, 0.034 1%, 0.176 4%, 0.298 7%, 0.401 10%, 0.49 13%, 0.588 17%, 0.667 21%, 0.745 26%, 0.815 32%, 0.872 39%, 0.921 48%, 0.958 60%, 0.983 77%, 0.995 99%, 1)',
          ],
          ['ease-duration', '2.24s'],
        ],
      ],
    ],
    default: 'ease',
  },
  duration: {
    levels: [
      ['0', '0s'],
      ['0.5', '0.05s'],
      ['1', '0.1s'],
      ['1.5', '0.15s'],
      ['2', '0.2s'],
      ['2.5', '0.25s'],
      ['3', '0.3s'],
      ['4', '0.4s'],
      ['5', '0.5s'],
      ['6', '0.6s'],
      ['7', '0.7s'],
      ['8', '0.8s'],
      ['9', '0.9s'],
      ['10', '1s'],
      ['15', '1.5s'],
      ['20', '2s'],
      ['25', '2.5s'],
      ['30', '3s'],
    ],
    default: '0.5s',
  },
  delay: {
    levels: [
      ['0', '0s'],
      ['0.5', '0.05s'],
      ['1', '0.1s'],
      ['1.5', '0.15s'],
      ['2', '0.2s'],
      ['2.5', '0.25s'],
      ['3', '0.3s'],
      ['4', '0.4s'],
      ['5', '0.5s'],
      ['6', '0.6s'],
      ['7', '0.7s'],
      ['8', '0.8s'],
      ['9', '0.9s'],
      ['10', '1s'],
      ['15', '1.5s'],
      ['20', '2s'],
      ['25', '2.5s'],
      ['30', '3s'],
    ],
    default: '0s',
  },
  stagger: {
    levels: [
      ['0', '0s'],
      ['0.5', '0.05s'],
      ['1', '0.1s'],
      ['1.5', '0.15s'],
      ['2', '0.2s'],
      ['2.5', '0.25s'],
      ['3', '0.3s'],
      ['4', '0.4s'],
      ['5', '0.5s'],
      ['6', '0.6s'],
      ['7', '0.7s'],
      ['8', '0.8s'],
      ['9', '0.9s'],
      ['10', '1s'],
      ['15', '1.5s'],
      ['20', '2s'],
      ['25', '2.5s'],
      ['30', '3s'],
    ],
    default: '0.25s',
  },
  iterate: {
    levels: [
      ['1', '1'],
      ['2', '2'],
      ['3', '3'],
      ['4', '4'],
      ['5', '5'],
      ['infinite', 'infinite'],
    ],
    default: '1',
  },
  direction: {
    levels: [
      ['normal', 'normal'],
      ['reverse', 'reverse'],
      ['alternate', 'alternate'],
      ['alternate-reverse', 'alternate-reverse'],
    ],
    default: 'normal',
  },
  origin: {
    levels: [
      ['center', 'center'],
      ['top', 'top'],
      ['bottom', 'bottom'],
      ['left', 'left'],
      ['right', 'right'],
      ['top-left', 'top left'],
      ['top-right', 'top right'],
      ['bottom-left', 'bottom left'],
      ['bottom-right', 'bottom right'],
      ['anchor', 'var(--_xyz-anchor-origin, top)'],
    ],
    default: 'center',
  },
  perspective: {
    levels: [
      ['0', 'none'],
      ['1', '500px'],
      ['2', '1000px'],
      ['3', '1500px'],
      ['4', '2000px'],
      ['5', '2500px'],
    ],
    default: 'none',
  },
  opacity: {
    levels: [
      ['0', '0'],
      ['25%', '0.25'],
      ['50%', '0.5'],
      ['75%', '0.75'],
      ['100%', '1'],
    ],
    default: '1',
  },
  translate: {
    levels: [
      ['0', '0px'],
      ['1', '10px'],
      ['2', '20px'],
      ['3', '30px'],
      ['4', '40px'],
      ['5', '50px'],
      ['25%', '25%'],
      ['50%', '50%'],
      ['75%', '75%'],
      ['100%', '100%'],
    ],
    default: '25%',
  },
  'translate-z': {
    levels: [
      ['0', '0px'],
      ['1', '100px'],
      ['2', '200px'],
      ['3', '300px'],
      ['4', '400px'],
      ['5', '500px'],
    ],
    default: '300px',
  },
  rotate: {
    levels: [
      ['0', '0deg'],
      ['1', '10deg'],
      ['2', '20deg'],
      ['3', '30deg'],
      ['4', '40deg'],
      ['5', '50deg'],
      ['25%', '0.25turn'],
      ['50%', '0.5turn'],
      ['75%', '0.75turn'],
      ['100%', '1turn'],
    ],
    default: '0.25turn',
  },
  scale: {
    levels: [
      ['0', '0'],
      ['1', '0.025'],
      ['2', '0.05'],
      ['3', '0.075'],
      ['4', '0.1'],
      ['5', '0.125'],
      ['25%', '0.25'],
      ['50%', '0.5'],
      ['75%', '0.75'],
      ['100%', '1'],
    ],
    default: '0.5',
  },
  skew: {
    levels: [
      ['0', '0deg'],
      ['1', '10deg'],
      ['2', '20deg'],
      ['3', '30deg'],
      ['4', '40deg'],
      ['5', '50deg'],
    ],
    default: '30deg',
  },
  blur: {
    levels: [
      ['0', '0px'],
      ['1', '4px'],
      ['2', '8px'],
      ['3', '12px'],
      ['4', '16px'],
      ['5', '20px'],
    ],
    default: '8px',
  },
  'rhythm-rest': {
    levels: [
      ['25%', '0.25'],
      ['50%', '0.5'],
      ['75%', '0.75'],
    ],
    default: '0.5',
  },
};

/** In rising precedence. */
export const UTILITIES: Record<string, Utility> = {
  shake: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['translate-x', '-10px'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  swing: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['rotate-z', '15deg'],
      ['origin', 'top'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  wobble: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['translate-x', '-20%'],
      ['rotate-z', '-5deg'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  jello: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['skew-x', '-12deg'],
      ['skew-y', '-12deg'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  rubber: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['scale-x', '1.25'],
      ['scale-y', '0.75'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  tada: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['scale-x', '1.15'],
      ['scale-y', '1.15'],
      ['rotate-z', '-5deg'],
      [
        'ease',
        'linear(1, 0.95, 0.8, 0.59, 0.36, 0.17, 0.04, 0.01, 0.08, 0.25, 0.48, 0.73, 1, 1.26, 1.49, 1.68, 1.82, 1.89, 1.91, 1.86, 1.76, 1.61, 1.42, 1.21, 1, 0.8, 0.61, 0.47, 0.36, 0.3, 0.29, 0.33, 0.42, 0.54, 0.68, 0.84, 1, 1.15, 1.29, 1.39, 1.47, 1.5, 1.5, 1.47, 1.41, 1.32, 1.22, 1.11, 1, 0.9, 0.82, 0.75, 0.71, 0.69, 0.7, 0.72, 0.77, 0.82, 0.88, 0.94, 1, 1.05, 1.08, 1.11, 1.12, 1.11, 1.1, 1.08, 1.06, 1.04, 1.02, 1, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(0.8s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  heartbeat: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['scale-x', '1.25'],
      ['scale-y', '1.25'],
      [
        'ease',
        'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(60% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(1.3s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  pulse: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['scale-x', '1.05'],
      ['scale-y', '1.05'],
      [
        'ease',
        'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  float: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['translate-y', '-10px'],
      [
        'ease',
        'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(3s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  flash: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['opacity', '0'],
      [
        'ease',
        'linear(1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1, 0.99, 0.96, 0.9, 0.83, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.17, 0.1, 0.04, 0.01, 0, 0.01, 0.04, 0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.83, 0.9, 0.96, 0.99, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  bounce: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['translate-y', '-30px'],
      [
        'ease',
        'linear(1, 0.85, 0.71, 0.58, 0.46, 0.36, 0.27, 0.19, 0.13, 0.08, 0.04, 0.01, 0, 0, 0.01, 0.04, 0.08, 0.13, 0.19, 0.27, 0.36, 0.46, 0.58, 0.71, 0.85, 1, 0.91, 0.83, 0.77, 0.72, 0.68, 0.65, 0.64, 0.64, 0.65, 0.68, 0.72, 0.77, 0.83, 0.91, 1, 0.94, 0.9, 0.87, 0.85, 0.84, 0.85, 0.87, 0.9, 0.94, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)',
      ],
      ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  spin: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['rotate-z', '-1turn'],
      ['ease', 'linear(0, 1 calc(100% * var(--xyz-rhythm-share, 1)), 1)'],
      ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  ping: {
    variables: ['ease-duration'],
    sign: 1,
    value: [
      ['opacity', '0'],
      ['scale-x', '2'],
      ['scale-y', '2'],
      [
        'ease',
        'linear(1, 0.9, 0.81, 0.72, 0.64, 0.56, 0.49, 0.42, 0.36, 0.3, 0.25, 0.2, 0.16, 0.12, 0.09, 0.06, 0.04, 0.02, 0.01, 0, 0 calc(90% * var(--xyz-rhythm-share, 1)), 1 0%, 1)',
      ],
      ['ease-duration', 'calc(1s / var(--xyz-rhythm-share, 1))'],
    ],
  },
  rest: { scale: 'rhythm-rest', variables: ['rhythm-share'], base: 1, sign: -1 },
  anchor: {
    scale: 'translate',
    variables: ['translate-x', 'translate-y'],
    sign: 1,
    factors: ['var(--_xyz-anchor-x, 0)', 'var(--_xyz-anchor-y, -1)'],
  },
  end: { scale: 'translate', variables: ['translate-x'], sign: 1, factors: ['var(--_xyz-inline, 1)'] },
  start: { scale: 'translate', variables: ['translate-x'], sign: -1, factors: ['var(--_xyz-inline, 1)'] },
  duration: { scale: 'duration', variables: ['duration'], sign: 1 },
  ease: { scale: 'ease', variables: ['ease'], sign: 1 },
  'keep-transform': {
    variables: ['composition'],
    sign: 1,
    value: 'add, replace, replace, replace, replace, replace, replace',
  },
  delay: { scale: 'delay', variables: ['delay'], sign: 1 },
  'stagger-center': {
    variables: ['stagger-center'],
    sign: 1,
    value: [
      ['stagger', 'var(--xyz-stagger-default, 0.25s)'],
      ['stagger-center', '1'],
    ],
  },
  stagger: { scale: 'stagger', variables: ['stagger'], sign: 1 },
  'stagger-rev': { scale: 'stagger', variables: ['stagger-rev'], sign: 1 },
  perspective: { scale: 'perspective', variables: ['perspective'], sign: 1 },
  iterate: { scale: 'iterate', variables: ['iterate'], sign: 1 },
  direction: { scale: 'direction', variables: ['direction'], sign: 1 },
  origin: { scale: 'origin', variables: ['origin'], sign: 1 },
  fade: { scale: 'opacity', variables: ['opacity'], base: 1, sign: -1 },
  right: { scale: 'translate', variables: ['translate-x'], sign: 1 },
  left: { scale: 'translate', variables: ['translate-x'], sign: -1 },
  down: { scale: 'translate', variables: ['translate-y'], sign: 1 },
  up: { scale: 'translate', variables: ['translate-y'], sign: -1 },
  front: { scale: 'translate-z', variables: ['translate-z'], sign: 1 },
  back: { scale: 'translate-z', variables: ['translate-z'], sign: -1 },
  'flip-up': { scale: 'rotate', variables: ['rotate-x'], sign: 1 },
  'flip-down': { scale: 'rotate', variables: ['rotate-x'], sign: -1 },
  'flip-right': { scale: 'rotate', variables: ['rotate-y'], sign: 1 },
  'flip-left': { scale: 'rotate', variables: ['rotate-y'], sign: -1 },
  'rotate-right': { scale: 'rotate', variables: ['rotate-z'], sign: 1 },
  'rotate-left': { scale: 'rotate', variables: ['rotate-z'], sign: -1 },
  'skew-left': { scale: 'skew', variables: ['skew-x'], sign: 1 },
  'skew-right': { scale: 'skew', variables: ['skew-x'], sign: -1 },
  'skew-up': { scale: 'skew', variables: ['skew-y'], sign: 1 },
  'skew-down': { scale: 'skew', variables: ['skew-y'], sign: -1 },
  small: { scale: 'scale', variables: ['scale-x', 'scale-y', 'scale-z'], base: 1, sign: -1 },
  big: { scale: 'scale', variables: ['scale-x', 'scale-y', 'scale-z'], base: 1, sign: 1 },
  narrow: { scale: 'scale', variables: ['scale-x'], base: 1, sign: -1 },
  wide: { scale: 'scale', variables: ['scale-x'], base: 1, sign: 1 },
  short: { scale: 'scale', variables: ['scale-y'], base: 1, sign: -1 },
  tall: { scale: 'scale', variables: ['scale-y'], base: 1, sign: 1 },
  thin: { scale: 'scale', variables: ['scale-z'], base: 1, sign: -1 },
  thick: { scale: 'scale', variables: ['scale-z'], base: 1, sign: 1 },
  blur: { scale: 'blur', variables: ['blur'], sign: 1, effect: 'filter' },
  grayscale: { variables: ['grayscale'], sign: 1, value: '1', effect: 'filter' },
  'expand-height': { variables: ['expand-height'], sign: 1, value: '0', effect: 'height' },
  'expand-width': { variables: ['expand-width'], sign: 1, value: '0', effect: 'width' },
};

/** The utilities and tokens that give way to a user's own word of the same name. */
export const YIELDING: string[] = [
  'rest',
  'anchor',
  'end',
  'start',
  'origin-anchor',
  'ease-shake',
  'ease-pulse',
  'ease-hop',
  'ease-heartbeat',
  'shake',
  'swing',
  'wobble',
  'jello',
  'rubber',
  'tada',
  'heartbeat',
  'pulse',
  'float',
  'flash',
  'bounce',
  'spin',
  'ping',
];

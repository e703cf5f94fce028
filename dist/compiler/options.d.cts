export interface XyzOptions {
    /**
     * Globs or paths of the files to scan; one that starts with `!` leaves files out. They start at the working
     * directory, or at Vite's root.
     * @default every source file below that folder
     */
    content?: string[];
    /** Words, classes and variables to keep even if the scan does not find them, or a pattern for them. */
    safelist?: (string | RegExp)[];
    /** Your own names for combinations of words: `{ pop: 'fade small ease-spring' }`. */
    phrases?: Record<string, string>;
    /**
     * The widths at which `sm:`, `md:`, `lg:` and `xl:` start, in px, em or rem: `{ md: '50rem' }`. A number is in px.
     * @default { sm: '40rem', md: '48rem', lg: '64rem', xl: '80rem' }
     */
    breakpoints?: Partial<Record<'sm' | 'md' | 'lg' | 'xl', string | number>>;
    /**
     * Fails the build on what would be a warning.
     * @default false
     */
    strict?: boolean;
    /**
     * In bytes. A larger file is reported and not scanned.
     * @default 20_000_000
     */
    maxFileSize?: number;
}

export declare function voiceWords(run: Element): void;

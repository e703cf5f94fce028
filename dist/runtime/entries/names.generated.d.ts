export declare const PART_ATTRIBUTES: Record<string, string>;
export declare const PART_CALLS: {
    name: string;
    call: string;
    isAsync?: boolean;
}[];

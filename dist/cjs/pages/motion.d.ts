/** The factor for all times: `--xyz-motion`, or else 0 under reduced motion and in a unit test. It needs no stylesheet. */
export declare function motionFactor(): number;

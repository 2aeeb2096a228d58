/** The milliseconds in one frame of an animation at 60 Hz, rounded down. */
export const FRAME = 16;

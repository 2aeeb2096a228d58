/** What happens in each frame of a loop. */
export interface Scene {
  /** Decides where things go in the next frame. */
  plan(): void;
  /** Moves them, and brings the index up to date. */
  move(): void;
  /** Runs the frame's queries, and returns a sum on which all contenders must agree. */
  look(): number;
}

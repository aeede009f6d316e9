import type { Surroundings } from './compiled/engine.js';

/** Which cycles of a kind are wanted. */
export interface Question extends Surroundings {
  minLength: number;
  maxLength: number;
  /** A vertex that they must pass through, or -1. */
  through: number;
  /** The most that will be looked at. */
  limit: number;
}

export const ANY: Question = { minLength: 1, maxLength: Infinity, through: -1, limit: Infinity };

export function fits(length: number, { minLength, maxLength }: Question): boolean {
  return length >= minLength && length <= maxLength;
}

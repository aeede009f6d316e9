import { writeJson } from './json.js';
import type { ListingWriter } from './listing.js';
import { writeText } from './text.js';

export interface ListingFormat {
  /** The ending of its file. */
  ending: string;
  write: ListingWriter;
}

export const LISTING_FORMATS = {
  text: { ending: 'txt', write: writeText },
  json: { ending: 'json', write: writeJson },
} satisfies Record<string, ListingFormat>;

export type ListingFormatName = keyof typeof LISTING_FORMATS;

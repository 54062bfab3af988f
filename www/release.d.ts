/** A hash of the release's files. */
declare const RELEASE: string;
/** Their paths, relative to the page. */
declare const FILES: string[];

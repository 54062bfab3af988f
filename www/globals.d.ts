/** A hash of the release's files. */
declare const RELEASE: string;
/** The hash of each, by its path. The page is not among them, and names the first. */
declare const FILES: Record<string, string>;
/** See workers.js. */
declare function prepareWorker(): void;
/** See download.js. */
declare const moduleResponse: Promise<Response> | undefined;

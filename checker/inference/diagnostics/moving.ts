import type { Diagnostic } from "./diagnostic";

/** The diagnostic with each of its places in the file at `path` moved. A cause would keep its old places, so it has none. */
export function moveDiagnostic(diagnostic: Diagnostic, path: string, move: (offset: number) => number): Diagnostic {
  const related = diagnostic.related.map(({ location, message }) => ({
    location: location.path === path ? { path, start: move(location.start), end: move(location.end) } : location,
    message,
  }));
  return { ...diagnostic, start: move(diagnostic.start), end: move(diagnostic.end), related, cause: undefined };
}

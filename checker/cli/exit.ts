export const EXIT = { clean: 0, errors: 1, failed: 2 } as const;

/** The job cannot be done, for a reason that the user can mend. */
export class CommandError extends Error {}

/**
 * A declaration that is asked for while it is being resolved gives a stand-in. What is built on one must not be
 * remembered, or a later reader would find something else than one who starts from stored exports.
 */
let standIns = 0;

/** Marks all the work in progress as resting on a stand-in. */
export function standIn<Answer>(answer: Answer): Answer {
  standIns++;
  return answer;
}

/** Work may be remembered if this is the same after it as before. */
export function standInCount(): number {
  return standIns;
}

/** A fix offers the same names that a message suggests. */
export { similarNames } from "../../inference/diagnostics/similar";

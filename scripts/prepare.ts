/** npm runs this before it packs the project, and when another project installs it from a git URL. */
import { writeNotices } from "./notices";
import { build, main } from "./run";

main(() => {
  build();
  writeNotices();
});

import { SETTINGS } from "../protocol";
import type { Handler } from "./handler";

export const settings: Handler = (session) => {
  session.connection.onNotification(SETTINGS, (given) => {
    session.configure(given);
    session.scheduler.restart();
  });
  return {};
};

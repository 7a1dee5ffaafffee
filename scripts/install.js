// Before a command that needs the tools that `npm start` leaves out.
import { installPackages } from "./set-up.js";

installPackages();

import { bundle } from "./steps/bundle.js";

await bundle();

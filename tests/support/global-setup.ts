import { bundle } from "../../scripts/steps/bundle.js";

export default async function setUp() {
  await bundle();
}

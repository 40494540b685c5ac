import { existsSync } from 'node:fs';

/** Says once, before the tests, which of them cannot run here. */
export default function announce() {
  if (!existsSync(new URL('../../../shared', import.meta.url))) {
    console.log("\nSkipping the tests on other projects' files: there is no ../shared folder.");
  }
}

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NEEDS = {
  chromium: 'the browser tests',
  openssl: 'the test of TLS',
  pdflatex: 'the LaTeX tests',
  'redis-server': 'the cluster tests',
};

/** Says once, before the tests, which of them cannot run here. */
export default function announce() {
  // Node reads these at every start, and the tests start it hundreds of times. None of them needs a certificate.
  delete process.env.NODE_EXTRA_CA_CERTS;
  if (!existsSync(new URL('../../../shared', import.meta.url))) {
    console.log("\nSkipping the tests on other projects' files: there is no ../shared folder.");
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  for (const [program, tests] of Object.entries(NEEDS)) {
    if (process.env.CI || folders.some((folder) => existsSync(join(folder, program)))) continue;
    console.log(`\nSkipping ${tests}: there is no ${program} on PATH.`);
  }
}

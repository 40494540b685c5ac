// Writes api/*.api.md, the public surface of each entry. With --check it fails if one is out of date.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { packages, root } from './packages.js';

const isCheck = process.argv.includes('--check');
const scratch = join(root, 'node_modules/.cache/api');
const compilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  strict: true,
  skipLibCheck: true,
  types: ['node'],
};
const entries = packages.flatMap(({ folder, entries }) =>
  entries.map((entry) => ({ folder, ...entry })),
);
for (const folder of [scratch, join(root, 'api')]) mkdirSync(folder, { recursive: true });

function configOf({ name, types, folder }) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name.replace('/', '-'),
        reportVariants: ['public'],
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'new'),
      },
    },
  });
}

/** The names in a report's signatures that come from an internal entry, and the base classes that come from none. */
function hiddenTypesIn(report) {
  const signatures = report.replace(/^import .*\n/gm, '');
  const internal = Array.from(
    report.matchAll(/^import .*\{ (\w+) \}.*\/internal';$/gm),
    (match) => match[1],
  );
  const bases = Array.from(
    signatures.matchAll(/^export .*class \w+(?:<.*>)? extends (\w+)/gm),
    (match) => match[1],
  );
  return [
    ...internal.filter((name) => new RegExp(`\\b${name}\\b`).test(signatures)),
    ...bases.filter(
      (name) => !(name in globalThis) && !new RegExp(`(class|\\{) ${name}\\b`).test(report),
    ),
  ];
}

const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(({ types }) => types),
});
for (const entry of entries) {
  const messageCallback = (message) => (message.handled = true);
  Extractor.invoke(configOf(entry), { localBuild: true, compilerState, messageCallback });
  const stem = entry.name.replace('/', '-');
  const report = readFileSync(join(scratch, `${stem}.public.api.md`), 'utf8').replace(
    /^ *\/\/ .*\n/gm,
    '',
  );
  for (const name of hiddenTypesIn(report)) {
    console.error(
      `The API of @hassekit/${entry.name} uses ${name}, which no public entry exports.`,
    );
    process.exitCode = 1;
  }
  const path = join(root, 'api', `${stem}.api.md`);
  if (!isCheck) writeFileSync(path, report);
  else if (readFileSync(path, 'utf8') !== report) {
    console.error(
      `The API of @hassekit/${entry.name} has changed. If that is meant, run: npm run api`,
    );
    process.exitCode = 1;
  }
}

import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which package may import which. A package may also import what its imports import. */
const LAYERS = {
  set: [],
  kernel: ['set'],
  relational: ['set'],
  poset: ['relational', 'kernel'],
  pomap: ['poset'],
  concepts: ['poset'],
  rules: ['concepts'],
  patterns: ['concepts'],
  fuzzy: ['rules'],
  io: ['fuzzy', 'pomap'],
  render: ['fuzzy', 'pomap'],
  analysis: ['io', 'patterns'],
  explorer: ['analysis', 'render'],
  parallel: ['rules'],
  cluster: ['parallel'],
  cli: ['explorer', 'cluster'],
};

const reach = (name) => [...new Set(LAYERS[name].flatMap((lower) => [lower, ...reach(lower)]))];

/** Forbids the sources that match `regex`, in static imports and in `import()` alike. */
function restrict(files, patterns, ignores = []) {
  return {
    files,
    ignores,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
          message,
        })),
      ],
    },
  };
}

function layerRules(name) {
  const allowed = reach(name);
  const layering = [
    {
      regex: `^@hassekit/(?!(${allowed.join('|')})(/|$))`,
      message: `${name} may import ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^\\.\\./(.*/)?(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (['cli', 'explorer'].includes(name))
    layering.push({
      regex: '^@hassekit/(concepts|poset|rules|fuzzy)/internal$',
      message: `${name} holds no mathematics. Ask the study.`,
    });
  const browser = {
    regex: `^(node:|(${builtinModules.join('|')})$|@hassekit/[a-z]+/node$|\\.+/node\\.js$)`,
    message: `${name} must run in a browser. Node-only code belongs in src/node.ts.`,
  };
  const files = [`packages/${name}/src/**`];
  if (['cli', 'parallel', 'cluster'].includes(name)) return [restrict(files, layering)];
  return [restrict(files, layering), restrict(files, [...layering, browser], ['**/src/node.ts'])];
}

export default [
  { ignores: ['**/dist/', 'packages/cli/bundle/', 'site/', 'coverage/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['packages/*/{src,assembly}/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/test/**'],
    languageOptions: { globals: globals.jest },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // In a shared suite, one focused test would silence whole packages. The quick `expect` counts no assertions.
      'no-restricted-globals': ['error', 'fit', 'fdescribe'],
      'no-restricted-properties': [
        'error',
        { property: 'only', message: 'Choose tests with npm test -- -t NAME.' },
        { object: 'expect', property: 'assertions' },
        { object: 'expect', property: 'hasAssertions' },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...Object.keys(LAYERS).flatMap(layerRules),
];

// Loaded first, so that its thread ends with the whole suite and not with the first file.
import '../../../packages/cli/test/command.js';
import { includeTestsOf } from './include.js';
import { command } from './packages.json';

includeTestsOf(command);

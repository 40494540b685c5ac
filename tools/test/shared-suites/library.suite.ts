import { includeTestsOf } from './include.js';
import { library } from './packages.json';

includeTestsOf(library);

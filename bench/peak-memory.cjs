// Loaded into each measured Node process: writes its peak resident kilobytes to descriptor 3.
const { writeSync } = process.getBuiltinModule('node:fs');
process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));

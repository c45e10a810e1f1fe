// Loaded into each contestant, to tell the benchmark its CPU time and peak memory when asked.
process.on('message', () => process.send(process.resourceUsage()));
process.on('disconnect', () => process.exit());

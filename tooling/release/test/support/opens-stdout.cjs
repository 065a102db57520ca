void process.stdout;

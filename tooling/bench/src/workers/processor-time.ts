/** The processor time that this process has used, on all its threads and in the kernel. */
export function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

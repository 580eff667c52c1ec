// Loaded into Kith by the soak test. On a signal it collects garbage, and says what is left.
process.on("SIGUSR2", () => {
  globalThis.gc();
  console.log(`heap ${process.memoryUsage().heapUsed / 2 ** 20}`);
});

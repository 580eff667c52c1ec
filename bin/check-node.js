// Without this, such a Node fails with a stack trace, and in a clone only after minutes of installing.
if (!process.features.require_module) {
  console.error(
    `kith: Node.js ${process.versions.node} cannot require ES modules. Use 24, or 22 from 22.12, or 20 from 20.19.`,
  );
  process.exit(1);
}

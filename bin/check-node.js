// Ends the process where this Node would crash later. It keeps to syntax that old ones can read.
const [major, minor] = process.versions.node.split('.').map(Number);

if (!(major > 22 || (major === 22 && minor >= 3) || (major === 20 && minor >= 19))) {
  console.error(`myshell: This is Node ${process.versions.node}. It needs Node 20.19, or 22.3 or later.`);
  process.exit(1);
}

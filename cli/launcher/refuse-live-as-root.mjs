// `npm run live` calls this before anything is installed, so it is plain JavaScript and imports nothing.
export function refuseLiveAsRoot(args) {
  if (!args.includes('--live') || process.getuid?.() !== 0) return;
  console.error(
    'As root, the browser runs only without its sandbox, so a page on the real site could take over this computer. Run --live as an ordinary user.',
  );
  process.exit(1);
}

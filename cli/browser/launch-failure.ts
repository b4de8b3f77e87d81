const CAUSES: readonly (readonly [sign: RegExp, cause: string])[] = [
  [/sandbox/i, 'the system denies it a sandbox, as Ubuntu does for a downloaded Chrome. Use the system’s own package'],
  [/already running|ProcessSingleton|SingletonLock/i, 'its profile is in use. Close the other window first'],
  [/shared libraries/i, 'it lacks a system library. The system’s own package brings them all'],
  [/X server|\$DISPLAY/i, 'it cannot open a window on this display. Try --headless'],
  [/loadUnpacked/i, 'it would not load the extension. Use "Load unpacked" in chrome://extensions instead'],
  [/Target closed|Connection closed/i, 'it closed at once. Run it by itself to see why'],
];

/** Puppeteer's messages run to many lines, and seldom say what to do. */
export function explainLaunchFailure(message: string): string {
  return CAUSES.find(([sign]) => sign.test(message))?.[1] ?? message.trim().split('\n')[0].replace(/\.$/, '');
}

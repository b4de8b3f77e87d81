declare class MediaStreamTrackProcessor {
  constructor(init: { track: MediaStreamTrack });
  readonly readable: ReadableStream<VideoFrame>;
}

/** Firefox cannot. */
export const canStreamFrames = (): boolean => 'MediaStreamTrackProcessor' in globalThis;

async function readFrames(track: MediaStreamTrack, onFrame: (frame: VideoFrame) => void): Promise<void> {
  const frames = new MediaStreamTrackProcessor({ track }).readable.getReader();
  for (let next = await frames.read(); !next.done; next = await frames.read()) {
    if (track.readyState === 'live') onFrame(next.value);
    else next.value.close();
  }
}

/** Passes on a canvas's frames as they are drawn, until the track is stopped. The listener must close each. */
export function streamFrames(
  canvas: HTMLCanvasElement,
  framesASecond: number | undefined,
  onFrame: (frame: VideoFrame) => void,
): CanvasCaptureMediaStreamTrack | undefined {
  if (!canStreamFrames()) return undefined;
  try {
    const [track] = canvas.captureStream(framesASecond).getVideoTracks();
    void readFrames(track, onFrame);
    return track as CanvasCaptureMediaStreamTrack;
  } catch {
    // A tainted canvas refuses, and its samples say so.
    return undefined;
  }
}

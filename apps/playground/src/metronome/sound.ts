const PITCH_HZ = 1200;
const LENGTH_SECONDS = 0.04;

/** Sounds a click at `atMs` of the context's time. */
export function soundClick(audio: AudioContext, atMs: number): void {
  const start = atMs / 1000;
  const tone = new OscillatorNode(audio, { frequency: PITCH_HZ });
  const fade = new GainNode(audio, { gain: 0.4 });
  fade.gain.setTargetAtTime(0, start, LENGTH_SECONDS / 5);
  tone.connect(fade).connect(audio.destination);
  tone.start(start);
  tone.stop(start + LENGTH_SECONDS);
}

// Served to the page by audio.test.ts. It plays a beat on a busy page, and records what the context puts out.
const FIRST_PERIOD = 60_000 / 240;
const SECOND_PERIOD = 60_000 / 277;
const STALL_MS = 900;

function block(ms) {
  for (const end = performance.now() + ms; performance.now() < end; );
}

/**
 * A busy machine can stall the page for longer than any look-ahead. So a plain interval notes when the page had
 * its turns, and a beat is "fair" if it had several in the 100 ms before. Only those must be on time.
 */
function witness(audio) {
  const turns = [];
  setInterval(() => turns.push(audio.currentTime * 1000), 4);
  return (place) => turns.filter((turn) => turn >= place - 100 && turn < place - 15).length >= 4;
}

async function recorder(audio) {
  await audio.audioWorklet.addModule("/recorder.js");
  const node = new AudioWorkletNode(audio, "recorder");
  node.connect(audio.destination);
  const clicks = [];
  node.port.onmessage = ({ data }) => clicks.push(data);
  const buffer = new AudioBuffer({ length: 16, sampleRate: audio.sampleRate });
  // It rises from 1 to 1.25 in a sample, so the first value heard tells where between two samples it began.
  buffer.getChannelData(0).fill(1.25)[0] = 1;
  const click = (when) => {
    const source = new AudioBufferSourceNode(audio, { buffer });
    source.connect(node);
    source.start(when);
  };
  return { clicks, click };
}

/** Plays `fairBeats` at each of two tempos, stalls, and plays as many again. Times are in samples. */
export async function record({ scheduler, series, fairBeats }) {
  const audio = new AudioContext();
  const { clicks, click } = await recorder(audio);
  const isFair = witness(audio);
  const now = () => audio.currentTime * 1000;

  const music = tickwork.createScheduler({ audio, ...scheduler });
  let wanted = FIRST_PERIOD;
  let changeAt = Infinity;
  const beat = music.every(
    FIRST_PERIOD,
    (timer) => {
      click(timer.due / 1000);
      // Not in a run that is late, where the new period would count from now.
      if (wanted === FIRST_PERIOD || changeAt < Infinity || music.now() > timer.due + 100) return;
      changeAt = timer.due;
      timer.setPeriod(wanted);
    },
    series,
  );

  // Where each beat belongs, worked out from the first alone.
  const start = beat.due;
  function places() {
    const list = [];
    for (let at = start; at < now(); at += at > changeAt - 1 ? SECOND_PERIOD : FIRST_PERIOD) list.push(at);
    return list;
  }

  async function playFairBeats() {
    const from = now();
    while (places().filter((place) => place > from && isFair(place)).length < fairBeats) {
      await delay(30 + Math.random() * 120);
      block(60);
    }
  }

  await playFairBeats();
  wanted = SECOND_PERIOD;
  await playFairBeats();
  block(STALL_MS);
  await playFairBeats();

  const inSamples = (ms) => (ms * audio.sampleRate) / 1000;
  const fair = places().filter(isFair).map(inSamples);
  // A last click, whose report comes after that of every other.
  beat.cancel();
  const end = now() + 300;
  click(end / 1000);
  while (!clicks.some(({ frame }) => frame > inSamples(end - 1))) await delay(20);
  await audio.close();
  return { fair, clicks, hasChanged: changeAt < Infinity, sampleRate: audio.sampleRate };
}

import { decodeText } from '@lpda/formats';
import { asFailure, type Failure } from '$lib/api/failure';
import { importDesign, type ImportOptions, readMeasurement } from '$lib/api/files';
import type { SavedState } from '$lib/state/saved-state';

/** A measurement is kept in the link, and browsers stop at about 2 MB of address. */
const MAX_MEASUREMENT_BYTES = 1_500_000;

export interface Refusal {
  file: File;
  options: ImportOptions;
  failure: Failure;
  /** The text of the line at fault. */
  line?: string;
}

async function measurementFrom(file: File, text: string): Promise<Partial<SavedState>> {
  if (file.size > MAX_MEASUREMENT_BYTES) {
    throw new Error(
      'A measurement must be under 1.5 MB to fit in a link. Save it with fewer points.',
    );
  }
  await readMeasurement(text);
  return { measurement: { name: file.name, text }, view: 'performance' };
}

/** Opens a design or a measurement. Nothing changes until the server has accepted the file. */
export class FileOpener {
  refusal = $state.raw<Refusal>();
  #opened = 0;

  constructor(private readonly apply: (patch: Partial<SavedState>) => void) {}

  async open(file: File, options: ImportOptions = {}): Promise<void> {
    const turn = ++this.#opened;
    let text = '';
    try {
      text = decodeText(new Uint8Array(await file.arrayBuffer()));
      const patch = /\.(s\d+p|ts)$/i.test(file.name)
        ? await measurementFrom(file, text)
        : { source: await importDesign(file.name.replace(/\.\w+$/, ''), text, options) };
      if (turn !== this.#opened) return;
      this.refusal = undefined;
      this.apply(patch);
    } catch (error) {
      if (turn !== this.#opened) return;
      const failure = asFailure(error);
      const line = text.split(/\r\n|\r|\n/)[(failure.details.line ?? 0) - 1]?.slice(0, 200);
      this.refusal = { file, options, failure, line };
    }
  }
}

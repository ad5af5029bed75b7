/** No one answer may take more of the room than this. */
const LARGEST_SHARE = 1 / 8;
const BYTES_TO_A_CHARACTER = 2;
const BYTES_TO_AN_ENTRY = 200;

function sizeOf(key: string, text: string): number {
  return (key.length + text.length) * BYTES_TO_A_CHARACTER + BYTES_TO_AN_ENTRY;
}

/** The answers to the latest queries, for one state of the dataset. */
export class RememberedAnswers {
  /** The one that was used longest ago comes first. */
  private readonly texts = new Map<string, string>();
  private bytes = 0;
  private state = '';

  constructor(private readonly mostBytes: number) {}

  /** Forgets every answer of another state. */
  recall(state: string, key: string): string | undefined {
    if (state !== this.state) {
      this.texts.clear();
      this.bytes = 0;
      this.state = state;
    }
    const text = this.texts.get(key);
    if (text === undefined) return undefined;
    this.texts.delete(key);
    this.texts.set(key, text);
    return text;
  }

  keep(state: string, key: string, text: string): void {
    const size = sizeOf(key, text);
    if (state !== this.state || this.texts.has(key) || size > this.mostBytes * LARGEST_SHARE)
      return;
    this.texts.set(key, text);
    this.bytes += size;
    for (const [oldest, forgotten] of this.texts) {
      if (this.bytes <= this.mostBytes) break;
      this.texts.delete(oldest);
      this.bytes -= sizeOf(oldest, forgotten);
    }
  }
}

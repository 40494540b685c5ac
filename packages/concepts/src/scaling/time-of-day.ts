/** A time with no date. It lies on 1970-01-01 in UTC, and is written without that day. */
export class TimeOfDay extends Date {
  /** As in `08:30`, with seconds only if there are any. A duration may pass 24 hours. */
  override toString(): string {
    const hours = String(Math.floor(this.getTime() / 3_600_000)).padStart(2, '0');
    return (
      hours +
      this.toISOString()
        .slice(13, -1)
        .replace(/(:00)?\.000$/, '')
    );
  }
}

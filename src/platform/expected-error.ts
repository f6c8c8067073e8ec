/** A failure whose message tells an operator all there is to know, so the command prints no stack trace for it. */
export class ExpectedError extends Error {
  constructor(
    message: string,
    /** 2 for bad input or usage, 1 for anything else. */
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
    this.name = "ExpectedError";
  }
}

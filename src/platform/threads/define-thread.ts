export type Thread<Input, Output, Progress> = (task: {
  input: Input;
  port: { postMessage(message: ThreadMessage<Progress>): void };
}) => Promise<Output>;

export type ThreadMessage<Progress> = { progress: Progress } | "finished";

/** Makes the default export of a `*.thread.ts` file, which `runInThread` then runs. */
export function defineThread<Input, Output, Progress = never>(
  work: (input: Input, reportProgress: (progress: Progress) => void) => Output | Promise<Output>,
): Thread<Input, Output, Progress> {
  return async ({ input, port }) => {
    const output = await work(input, (progress) => port.postMessage({ progress }));
    port.postMessage("finished");
    return output;
  };
}

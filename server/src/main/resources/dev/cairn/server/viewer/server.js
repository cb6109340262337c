// Asks the server. Every failure is an Error whose message can be shown as it is.
const PATIENCE_MILLIS = 60_000;

export class NoAnswer extends Error {
  message = 'The server does not answer. The page goes on when it is back.';
}

export const pathOf = name => `viewer/${encodeURIComponent(name)}`;

// With a body it is a POST.
export async function ask(path, body) {
  let response, answer;
  try {
    response = await fetch(path, { signal: AbortSignal.timeout(PATIENCE_MILLIS), ...(body && { method: 'POST', body: JSON.stringify(body) }) });
    answer = await response.json();
  } catch {
    throw new NoAnswer();
  }
  if (response.status === 503) throw new NoAnswer();
  if (!response.ok) throw new Error(`The server says: ${answer.error}.`);
  return answer;
}

// A drag changes the query faster than answers come. This runs one task at a time, and once more if it was called meanwhile.
export function oneAtATime(task, setBusy) {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    setBusy(isRunning = true);
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      setBusy(isRunning = false);
    }
  };
}

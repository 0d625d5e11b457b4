// Requests to the service, which ask for a key when it wants one.
import {byId} from "./dom.js";

const UNREACHABLE = "The service cannot be reached.";
let asking = null;

export const graphUrl = name => "v1/graphs/" + encodeURIComponent(name);

function authorization() {
  const key = sessionStorage.getItem("key");
  return key ? {Authorization: "Bearer " + key} : {};
}

/** Resolves to whether one was given. Requests that are refused together share one question. */
function askForKey(reason) {
  return asking ??= new Promise(resolve => {
    const dialog = byId("key-dialog");
    byId("key-reason").textContent = reason;
    dialog.returnValue = "";
    dialog.onclose = () => {
      if (dialog.returnValue) sessionStorage.setItem("key", byId("key").value);
      byId("key").value = "";
      asking = null;
      resolve(Boolean(dialog.returnValue));
    };
    dialog.showModal();
  });
}

/** Sends until the reply is a success, which it returns, or a refusal that no key mends, which it throws. */
async function authorized(send) {
  for (;;) {
    const reply = await send(authorization());
    if (reply.ok) return reply;
    const problem = await reply.json().catch(() => ({detail: `The service replied with status ${reply.status}.`}));
    const needsKey = reply.status === 401 || (reply.status === 403 && sessionStorage.getItem("key"));
    if (!needsKey || !await askForKey(problem.detail)) throw Object.assign(new Error(problem.detail), {code: problem.code});
  }
}

const request = (url, options) => authorized(key =>
  fetch(url, {...options, headers: {...key, ...options?.headers}}).catch(() => Promise.reject(new Error(UNREACHABLE))));

export const get = async (url, parameters = {}) => (await request(`${url}?${new URLSearchParams(parameters)}`)).json();

export const post = async (url, body, headers) =>
  (await request(url, {method: "POST", body: JSON.stringify(body), headers})).json();

/** The answers to several queries, all from one version. */
export async function ask(name, ...queries) {
  const {answers} = await post(graphUrl(name) + "/queries", {queries});
  const failed = answers.find(answer => answer.error);
  if (failed) throw new Error(failed.error.detail);
  return answers;
}

/** By XMLHttpRequest, since fetch tells nothing of an upload's progress. */
export async function upload(url, file, onProgress, signal) {
  const reply = await authorized(key => new Promise((resolve, reject) => {
    const transfer = new XMLHttpRequest();
    transfer.open("PUT", url);
    Object.entries(key).forEach(([name, value]) => transfer.setRequestHeader(name, value));
    transfer.upload.onprogress = event => onProgress(event.loaded / event.total);
    transfer.onload = () => resolve(new Response(transfer.responseText, {status: transfer.status}));
    transfer.onerror = () => reject(new Error(UNREACHABLE));
    transfer.onabort = () => reject(new Error("The upload was cancelled."));
    signal.onabort = () => transfer.abort();
    transfer.send(file);
  }));
  return reply.json();
}

/** Follows a graph's events from a version on, until it is deleted. By fetch, since EventSource cannot send a key. */
export async function listen(name, version, onEvent, onConnection, signal) {
  while (!signal.aborted) {
    try {
      const reply = await fetch(graphUrl(name) + "/events", {headers: {...authorization(), "Last-Event-ID": version}, signal});
      if (reply.status === 404) return onEvent("deleted");
      onConnection(reply.ok);
      const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
      for (let chunk, rest = ""; !(chunk = await reader.read()).done;) {
        const blocks = (rest + chunk.value).split("\n\n");
        rest = blocks.pop();
        for (const block of blocks) {
          const field = label => block.split("\n").find(line => line.startsWith(label))?.slice(label.length);
          if (field("event:") === "deleted") return onEvent("deleted");
          version = field("id:") ?? version;
          if (field("data:")) onEvent(field("event:"), JSON.parse(field("data:")));
        }
      }
    } catch {
      // It is shown as a lost connection, and tried again.
    }
    if (!signal.aborted) onConnection(false);
    await new Promise(resume => setTimeout(resume, 2000));
  }
}

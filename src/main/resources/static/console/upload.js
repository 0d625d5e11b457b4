// Loading a file that was dropped or chosen.
import {get, graphUrl, upload} from "./api.js";
import {byId, element, reporting} from "./dom.js";

let file = null;
let transfer = null;

export function startUploads(onLoaded) {
  document.ondragover = event => {
    event.preventDefault();
    document.body.classList.add("dragging");
  };
  document.ondragleave = () => document.body.classList.remove("dragging");
  document.ondrop = reporting(event => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    return offer(event.dataTransfer.files[0]);
  });
  byId("file").onchange = reporting(event => offer(event.target.files[0]));
  byId("upload-cancel").onclick = () => byId("upload").close();
  byId("upload").onclose = () => {
    transfer?.abort();
    byId("file").value = "";
  };
  byId("upload").onsubmit = reporting(() => send(onLoaded));
}

async function offer(chosen) {
  if (!chosen) return;
  file = chosen;
  const engines = await get("v1/engines");
  byId("upload").firstElementChild.reset();
  byId("upload-engine").replaceChildren(...engines.items.map(engine => element("option", {}, engine.name)));
  byId("upload-title").textContent = "Load " + file.name;
  byId("upload-name").value = file.name.replace(/(\.\w+)?(\.gz)?$/, "").replace(/[^\w.-]+/g, "-").replace(/^[_.-]+/, "").slice(0, 128);
  showStatus("");
  byId("upload").showModal();
}

async function send(onLoaded) {
  const parameters = new URLSearchParams(byId("upload-options").value);
  parameters.set("engine", byId("upload-engine").value);
  parameters.set("replace", byId("upload-replace").checked);
  transfer = new AbortController();
  byId("upload-start").disabled = true;
  byId("progress").hidden = false;
  try {
    const loaded = await upload(`${graphUrl(byId("upload-name").value)}?${parameters}`, file, share => {
      byId("progress").value = share;
      showStatus(share < 1 ? `${Math.floor(100 * share)}% sent` : "Building the graph…");
    }, transfer.signal);
    byId("upload").close();
    await onLoaded(loaded);
  } catch (failure) {
    showStatus(failure.message, true);
  } finally {
    byId("upload-start").disabled = false;
    byId("progress").hidden = true;
  }
}

function showStatus(text, isError) {
  byId("upload-status").textContent = text;
  byId("upload-status").className = isError ? "error" : "";
}

// Runs the ljcalc package in Pyodide, off the page's thread. RUNTIME is set by the build.

const folder = new URL("runtime/", import.meta.url).href;
const download = self.fetch.bind(self);
let received = 0;

function fail(error) {
  postMessage({ failure: error.message ?? String(error) });
}

async function count(response) {
  const reader = response.body.getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length;
    postMessage({ progress: received / RUNTIME.bytes });
  }
}

// Pyodide reports neither progress nor a failed download, so its requests pass through here.
self.fetch = async (address, options) => {
  try {
    const response = await download(address, options);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    count(response.clone()).catch(fail);
    if (!String(address).endsWith(".bin")) return response;
    return new Response(response.body.pipeThrough(new DecompressionStream("gzip")));
  } catch (error) {
    fail(error);
    throw error;
  }
};

async function start() {
  const [archive, pyodide] = await Promise.all([
    fetch(folder + RUNTIME.package).then((response) => response.arrayBuffer()),
    import(`${folder}pyodide.mjs`).then(({ loadPyodide }) =>
      loadPyodide({
        indexURL: folder,
        packageBaseUrl: folder,
        stdLibURL: folder + RUNTIME.stdlib,
        lockFileContents: RUNTIME.lock,
      }),
    ),
  ]);
  pyodide.FS.writeFile("/ljcalc.zip", new Uint8Array(archive));
  const ljcalc = pyodide.runPython(
    "import sys; sys.path.insert(0, '/ljcalc.zip'); import ljcalc.browser; ljcalc.browser",
  );
  return {
    handle: (request) => ljcalc.handle(JSON.stringify(request)),
    readFile(bytes) {
      const view = pyodide.toPy(bytes);
      try {
        return ljcalc.read_file(view);
      } finally {
        view.destroy();
      }
    },
  };
}

const started = start();
started.then(() => postMessage({ ready: true }), fail);

self.onmessage = async ({ data: { id, request, file } }) => {
  const ljcalc = await started.catch(() => new Promise(() => {})); // the page has been told
  try {
    const reply = file ? ljcalc.readFile(file) : ljcalc.handle(request);
    postMessage({ id, reply: JSON.parse(reply) });
  } catch (error) {
    const cause = error.message.trim().split("\n").pop();
    const message = `ljcalc has a fault and could not finish (${cause}). Your input is kept.`;
    postMessage({ id, reply: { errors: [{ message }] } });
  }
};

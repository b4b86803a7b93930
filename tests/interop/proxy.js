// A TCP proxy on loopback in front of the server, whose cable a scenario can pull.
const { once } = require("node:events");
const net = require("node:net");
const { settings, afterwards } = require("./runner");

async function startProxy() {
  const sockets = new Set();
  const proxy = {
    state: "open", // or "losing" what the server sends, or "cut"
    lostBytes: 0,
    chunks: { sent: [], received: [] }, // the first four letters of each, such as MSGC
    cut() {
      proxy.state = "cut";
      for (const socket of sockets) socket.destroy();
    },
  };
  const server = net.createServer((near) => {
    if (proxy.state === "cut") return near.destroy();
    const far = net.connect(new URL(settings.endpoint).port, "127.0.0.1");
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket
        .setNoDelay()
        .on("error", () => other.destroy())
        .on("close", () => other.end());
    }
    near.on("data", noteChunks(proxy.chunks.sent)).on("data", (data) => far.write(data));
    far.on("data", noteChunks(proxy.chunks.received)).on("data", (data) => {
      if (proxy.state === "losing") proxy.lostBytes += data.length;
      else near.write(data);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  proxy.endpoint = `opc.tcp://127.0.0.1:${server.address().port}`;
  afterwards(() => {
    proxy.cut();
    server.close();
  });
  return proxy;
}

function noteChunks(kinds) {
  let rest = Buffer.alloc(0);
  return (data) => {
    rest = Buffer.concat([rest, data]);
    while (rest.length >= 8 && rest.length >= rest.readUInt32LE(4)) {
      kinds.push(rest.toString("latin1", 0, 4));
      rest = rest.subarray(rest.readUInt32LE(4));
    }
  };
}

module.exports = { startProxy };

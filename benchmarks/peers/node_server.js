// node-opcua's server with values that it makes up itself, each changing once a second.
// Arguments: a folder for its certificates, and a JSON file with the values' names.
const fs = require("fs");
const opcua = require("node-opcua");

const LIFETIME = 300_000;
const [folder, namesFile] = process.argv.slice(2);

async function main() {
  const certificates = (name) =>
    new opcua.OPCUACertificateManager({
      rootFolder: `${folder}/${name}`,
      automaticallyAcceptUnknownCertificate: true,
    });
  const server = new opcua.OPCUAServer({
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    port: 0,
    securityModes: [opcua.MessageSecurityMode.SignAndEncrypt],
    securityPolicies: [opcua.SecurityPolicy.Basic256Sha256],
    serverCertificateManager: certificates("server"),
    userCertificateManager: certificates("users"),
  });
  await server.initialize();
  const space = server.engine.addressSpace;
  const namespace = space.registerNamespace("urn:plain");
  const folders = {};
  const folderOf = (name) =>
    (folders[name] ??= namespace.addFolder(space.rootFolder.objects, { browseName: name }));
  const variables = JSON.parse(fs.readFileSync(namesFile)).map((name) =>
    namespace.addVariable({
      organizedBy: folderOf(name.split(".")[0]),
      nodeId: `s=${name}`,
      browseName: name,
      dataType: "Double",
      minimumSamplingInterval: 0,
    }),
  );
  let count = 0;
  setInterval(() => {
    const now = new Date();
    count += 1;
    for (const variable of variables) {
      const value = { dataType: opcua.DataType.Double, value: count / 10 };
      variable.setValueFromSource(value, opcua.StatusCodes.Good, now);
    }
  }, 1000);
  await server.start();
  console.log(`listening on ${server.getEndpointUrl()}`);
  setTimeout(process.exit, LIFETIME);
}

main();

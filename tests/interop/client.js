// Clients, and the few steps that most scenarios take. All is closed when the scenario ends.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const ua = require("node-opcua");
const { settings, afterwards } = require("./runner");

const PATIENCE_MS = 60_000;
ua.ClientSecureChannelLayer.defaultTransactionTimeout = PATIENCE_MS;

const id = (name) => `ns=2;s=${name}`;
const stores = new Map();

async function eventually(condition) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(20)) {
    const result = await condition();
    if (result) return result;
  }
  assert.fail(`Never true: ${condition}`);
}

// The server trusts the application "Scada" unless `options` names another.
async function makeClient({ applicationName = "Scada", ...options } = {}) {
  if (!stores.has(applicationName)) {
    const rootFolder = path.join(settings.folder, applicationName);
    const store = new ua.OPCUACertificateManager({
      rootFolder,
      automaticallyAcceptUnknownCertificate: true,
    });
    store.referenceCounter++; // or the first client to leave disposes of it
    stores.set(applicationName, store);
  }
  const client = ua.OPCUAClient.create({
    applicationName,
    clientCertificateManager: stores.get(applicationName),
    securityMode: "SignAndEncrypt",
    securityPolicy: "Basic256Sha256",
    connectionStrategy: { maxRetry: 0 },
    requestedSessionTimeout: 600_000,
    transportTimeout: PATIENCE_MS,
    ...options,
  });
  afterwards(() => client.disconnect());
  await client.clientCertificateManager.initialize();
  await client.createDefaultCertificate();
  const trusted = path.join(settings.trusted, "scada.pem");
  if (applicationName === "Scada" && !fs.existsSync(trusted)) {
    fs.mkdirSync(settings.trusted, { recursive: true });
    fs.copyFileSync(client.certificateFile, trusted);
  }
  return client;
}

// Each role has an account of its name.
const account = (userName, password = settings.password) => ({
  type: ua.UserTokenType.UserName,
  userName,
  password,
});

async function logIn(user = "operator", { endpoint = settings.endpoint, ...options } = {}) {
  const client = await makeClient(options);
  await client.connect(endpoint);
  return { client, session: await client.createSession(account(user)) };
}

async function read(session, name, attributeId = ua.AttributeIds.Value) {
  return eventually(async () => {
    const result = await session.read({ nodeId: id(name), attributeId });
    return result.statusCode.isGood() && result;
  }).then((result) => result.value.value);
}

async function write(session, name, value, dataType = "Double") {
  const request = {
    nodeId: id(name),
    attributeId: ua.AttributeIds.Value,
    value: { value: { dataType, value } },
  };
  return (await session.write(request)).name;
}

function call(session, device, method, ...texts) {
  const inputArguments = texts.map((value) => ({ dataType: "String", value }));
  return session.call({
    objectId: id(device),
    methodId: id(`${device}.${method}`),
    inputArguments,
  });
}

const subscribe = (session) =>
  session.createSubscription2({
    requestedPublishingInterval: 50,
    requestedMaxKeepAliveCount: 20,
    requestedLifetimeCount: 6000,
    publishingEnabled: true,
  });

// Gives the list that `convert` fills. The listener is there before the first notification.
async function monitor(subscription, target, filter, convert) {
  const parameters = { samplingInterval: 50, queueSize: 1000, discardOldest: true, filter };
  const item = ua.ClientMonitoredItem.create(
    subscription,
    target,
    parameters,
    ua.TimestampsToReturn.Both,
  );
  const seen = [];
  item.on("changed", (notification) => seen.push(convert(notification)));
  await new Promise((resolve, reject) =>
    item.on("initialized", resolve).on("err", (why) => reject(new Error(why))),
  );
  return seen;
}

// Gives the list of a variable's values, from its first Good one on.
async function watch(subscription, name, filter = null) {
  await read(subscription.session, name);
  const target = { nodeId: id(name), attributeId: ua.AttributeIds.Value };
  const seen = await monitor(subscription, target, filter, (each) =>
    each.statusCode.isGood() ? each.value.value : each.statusCode.name,
  );
  await eventually(() => seen.length);
  return seen;
}

const eventFilter = (fields, type) => ua.constructEventFilter(fields, ua.ofType(type));
const named = (fields, variants) =>
  Object.fromEntries(fields.map((field, n) => [field, variants[n].value]));

function watchEvents(subscription, nodeId, type, fields) {
  const target = { nodeId, attributeId: ua.AttributeIds.EventNotifier };
  return monitor(subscription, target, eventFilter(fields, type), (variants) =>
    named(fields, variants),
  );
}

module.exports = {
  account,
  call,
  eventFilter,
  eventually,
  id,
  logIn,
  makeClient,
  named,
  read,
  subscribe,
  watch,
  watchEvents,
  write,
};

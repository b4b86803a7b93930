const assert = require("node:assert/strict");
const ua = require("node-opcua");
const { call, eventually, logIn, read, subscribe, watch, write } = require("../client");
const { startProxy } = require("../proxy");
const { scenario, panel } = require("../runner");

scenario("writes, and hears why a write is refused", async () => {
  const { session } = await logIn();
  assert.equal(await write(session, "Oven.CH1.Setpoint", 123.44), "Good");
  assert.equal(await panel("Oven", "get_raw", "CH1.Setpoint"), 1234);
  assert.equal(await read(session, "Oven.CH1.Setpoint"), 123.4);
  assert.equal(await write(session, "Oven.CH1.Setpoint", 150, "Int16"), "Good");
  assert.equal(await write(session, "Oven.CH1.Setpoint", 300), "BadOutOfRange");
  assert.equal(await write(session, "Oven.CH1.Setpoint", NaN), "BadOutOfRange");
  assert.equal(await write(session, "Oven.CH1.Setpoint", "100", "String"), "BadTypeMismatch");
  assert.equal(await write(session, "Oven.CH1.ProcessValue", 100), "BadNotWritable");
  assert.equal(await write(session, "Oven.CH1.SetpointHighLimit", 200), "BadUserAccessDenied");
  assert.equal(await panel("Oven", "get_raw", "CH1.Setpoint"), 1500);
});

scenario("finds a method and its arguments by browsing, and calls it", async () => {
  const { session } = await logIn();
  const found = await session.translateBrowsePath(
    ua.makeBrowsePath("ObjectsFolder", "/3:DeviceSet/2:Die.4:ApplyRecipe"),
  );
  const { inputArguments, outputArguments } = await session.getArgumentDefinition(
    ua.coerceNodeId(found.targets[0].targetId.toString()),
  );
  assert.deepEqual(
    [...inputArguments, ...outputArguments].map((each) => each.name),
    ["Recipe", "Report"],
  );
  assert.equal((await call(session, "Die", "ApplyRecipe")).statusCode.name, "BadArgumentsMissing");

  assert.equal(await write(session, "Kiln.CH1.Setpoint", 77), "Good");
  assert.equal(await panel("Kiln", "get", "CH1.Setpoint"), 77);
  assert.equal(await read(session, "Kiln.UnsavedChanges"), true);
  assert.equal((await call(session, "Kiln", "Store")).statusCode.name, "Good");
  assert.equal(await read(session, "Kiln.UnsavedChanges"), false);
});

// With a band of 5, small steps pass only once they add up to more.
async function passesOnlyLargeChanges(name, deadbandType, deadband) {
  const { session } = await logIn();
  const subscription = await subscribe(session);
  assert.equal(await write(session, name, 100), "Good");
  const deadbandValue = deadband(await read(session, `${name}.EURange`));
  const filter = new ua.DataChangeFilter({
    trigger: ua.DataChangeTrigger.StatusValue,
    deadbandType,
    deadbandValue,
  });
  const [all, large] = [await watch(subscription, name), await watch(subscription, name, filter)];
  for (const value of [102, 104, 106, 108, 90]) {
    assert.equal(await write(session, name, value), "Good");
    await eventually(() => all.includes(value));
  }
  await eventually(() => large.includes(90));
  assert.deepEqual(large, [100, 106, 90]);
}

scenario("subscribes with an absolute deadband", () =>
  passesOnlyLargeChanges("Barrel.CH1.Setpoint", ua.DeadbandType.Absolute, () => 5),
);

scenario("subscribes with a percent deadband", () =>
  passesOnlyLargeChanges(
    "Barrel.CH2.Setpoint",
    ua.DeadbandType.Percent,
    ({ low, high }) => (5 / (high - low)) * 100,
  ),
);

scenario("keeps its subscription across a cut connection and misses nothing", async () => {
  const name = "Barrel.CH3.Setpoint";
  const proxy = await startProxy();
  const { session: other } = await logIn();
  assert.equal(await write(other, name, 100), "Good");
  const witnessed = await watch(await subscribe(other), name);
  async function change(value) {
    assert.equal(await write(other, name, value), "Good");
    await eventually(() => witnessed.includes(value));
  }
  const connectionStrategy = { maxRetry: -1, initialDelay: 100, maxDelay: 200 };
  const { session } = await logIn("viewer", { endpoint: proxy.endpoint, connectionStrategy });
  const subscription = await subscribe(session);
  const seen = await watch(subscription, name);
  const ids = () => [session.sessionId.toString(), subscription.subscriptionId];
  const before = ids();

  proxy.state = "losing"; // so that only Republish can bring this one
  await change(101);
  await eventually(() => proxy.lostBytes);
  proxy.cut();
  await change(102);
  proxy.state = "open";
  await eventually(() => seen.includes(102));
  await change(103);
  await eventually(() => seen.includes(103));
  assert.deepEqual(seen, [100, 101, 102, 103]);
  assert.deepEqual(ids(), before);
});

scenario("transfers a subscription to a session of the same user only", async () => {
  const name = "Barrel.CH4.Setpoint";
  const [first, second, stranger] = [await logIn(), await logIn(), await logIn("viewer")].map(
    (each) => each.session,
  );
  assert.equal(await write(first, name, 100), "Good");
  const subscription = await subscribe(first);
  const { subscriptionId } = subscription;
  await watch(subscription, name);
  let lastStatus;
  subscription.on("status_changed", (status) => (lastStatus = status.name));
  async function transferTo(session) {
    const { results } = await session.transferSubscriptions({
      subscriptionIds: [subscriptionId],
      sendInitialValues: true,
    });
    return results[0].statusCode.name;
  }
  async function published() {
    const request = new ua.PublishRequest({});
    const response = await new Promise((resolve, reject) =>
      second.publish(request, (error, result) => (error ? reject(error) : resolve(result))),
    );
    return response.notificationMessage.notificationData?.[0]?.monitoredItems[0].value.value.value;
  }

  assert.equal(await transferTo(stranger), "BadUserAccessDenied");
  assert.equal(await transferTo(second), "Good");
  await eventually(() => lastStatus === "GoodSubscriptionTransferred");
  assert.equal(await eventually(published), 100);
  assert.equal(await write(first, name, 101), "Good");
  assert.equal(await eventually(published), 101);
  assert.equal((await second.getMonitoredItems(subscriptionId)).serverHandles.length, 1);
});

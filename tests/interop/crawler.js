// Every node that any reference leads to from Root, with all its references and attributes.
const assert = require("node:assert/strict");
const ua = require("node-opcua");

const REFERENCES_AT_ONCE = 25; // few, so that continuation points are needed
const ANY_AGE = 0x7fffffff;
const WITH_VALUE = ["DataType", "ValueRank", "ArrayDimensions"];
const OF_ALL = [
  "NodeId",
  "NodeClass",
  "BrowseName",
  "DisplayName",
  "Description",
  "WriteMask",
  "UserWriteMask",
];
const ATTRIBUTES = {
  Object: ["EventNotifier"],
  Variable: [
    ...WITH_VALUE,
    "AccessLevel",
    "UserAccessLevel",
    "MinimumSamplingInterval",
    "Historizing",
  ],
  Method: ["Executable", "UserExecutable"],
  ObjectType: ["IsAbstract"],
  VariableType: [...WITH_VALUE, "IsAbstract", "Value"],
  DataType: ["IsAbstract"],
  ReferenceType: ["IsAbstract", "Symmetric", "InverseName"],
};

function* slices(list, size) {
  for (let start = 0; start < list.length; start += size) yield list.slice(start, start + size);
}

const short = (nodeId) => nodeId.toString().replace(/^ns=0;/, "");

// Gives nodes by id. A node has `references`, `faults`, and each attribute under its name.
async function crawl(session) {
  session.requestedMaxReferencesPerNode = REFERENCES_AT_ONCE;
  const nodes = new Map();
  let fresh = [];
  function meet(id, nodeClass) {
    if (!nodes.has(id)) {
      nodes.set(id, { id, kind: ua.NodeClass[nodeClass], references: [], faults: [], pages: 0 });
      fresh.push(nodes.get(id));
    }
    return nodes.get(id);
  }
  meet("i=84", ua.NodeClass.Object);
  while (fresh.length) {
    const level = fresh;
    fresh = [];
    for (const some of slices(level, 500)) await browse(session, some, meet);
  }
  const all = [...nodes.values()];
  const attributes = async () => {
    for (const some of slices(all, 500)) await readAttributes(session, some);
  };
  await Promise.all([
    attributes(),
    readValues(
      session,
      all.filter((node) => node.kind === "Variable"),
    ),
  ]);
  return nodes;
}

async function browse(session, nodes, meet) {
  const browseDirection = ua.BrowseDirection.Both;
  let results = await session.browse(
    nodes.map((node) => ({ nodeId: node.id, browseDirection, resultMask: 63 })),
  );
  for (;;) {
    results.forEach(({ statusCode, references }, n) => {
      assert((references?.length ?? 0) <= REFERENCES_AT_ONCE);
      if (!statusCode.isGood()) nodes[n].faults.push(`Browse: ${statusCode.name}`);
      nodes[n].pages++;
      for (const said of references ?? []) {
        const target = meet(short(said.nodeId), said.nodeClass);
        nodes[n].references.push({
          type: short(said.referenceTypeId),
          forward: said.isForward,
          target,
          said,
        });
      }
    });
    nodes = nodes.filter((_, n) => results[n].continuationPoint?.length);
    if (!nodes.length) return;
    results = await session.browseNext(
      results.map((each) => each.continuationPoint).filter((each) => each?.length),
      false,
    );
  }
}

async function readAttributes(session, nodes) {
  const wanted = nodes.flatMap((node) =>
    [...OF_ALL, ...(ATTRIBUTES[node.kind] ?? [])].map((name) => [node, name]),
  );
  const results = await session.read(
    wanted.map(([node, name]) => ({ nodeId: node.id, attributeId: ua.AttributeIds[name] })),
  );
  wanted.forEach(([node, name], n) => {
    node[name] = results[n].value.value;
    if (!results[n].statusCode.isGood()) node.faults.push(`${name}: ${results[n].statusCode.name}`);
  });
}

// Sets `Value` to each one's DataValue. A Read answers before a slow line has fetched them all.
async function readValues(session, variables) {
  async function readSome(some) {
    const wanted = some.map((node) => ({ nodeId: node.id, attributeId: ua.AttributeIds.Value }));
    const results = await session.read(wanted, ANY_AGE);
    some.forEach((node, n) => (node.Value = results[n]));
  }
  while (variables.length) {
    await Promise.all([...slices(variables, 5000)].map(readSome));
    variables = variables.filter(
      (node) => node.Value.statusCode.name === "BadWaitingForInitialData",
    );
  }
}

module.exports = { crawl, short };

// Loads a NodeSet2 file into node-opcua on top of the official DI file, and prints what it made.
const { AddressSpace, generateAddressSpace, nodesets } = require("node-opcua");

async function main(file, ...names) {
  const space = AddressSpace.create();
  await generateAddressSpace(space, [nodesets.standard, nodesets.di, file]);
  const namespace = space.registerNamespace("urn:test");
  const made = space
    .getNamespace("urn:thermobridge:types")
    .findObjectType("TMH4Type")
    .instantiate({ browseName: "Made", namespace });
  const members = (node) => node.getAggregates().map((each) => each.browseName.name);
  const devices = space.getNamespaceIndex("urn:thermobridge:devices");
  const values = names.map((name) => space.findNode(`ns=${devices};s=${name}`).readValue().value.value);
  const channel = members(made.getComponentByName("CH4"));
  console.log("RESULT " + JSON.stringify({ device: members(made), channel, values }));
  space.dispose();
}

main(...process.argv.slice(2));

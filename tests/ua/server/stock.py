"""The test plant on a stock `asyncua.Server`, set up the way that its documentation says."""

import asyncio
import gc
from contextlib import asynccontextmanager, suppress
from copy import copy
from functools import cache, partial

import pytest
from asyncua import Server, ua
from asyncua.common.callback import CallbackType
from asyncua.crypto.cert_gen import setup_self_signed_certificate
from asyncua.crypto.permission_rules import User, UserRole
from asyncua.crypto.truststore import TrustStore
from asyncua.crypto.validator import CertificateValidator, CertificateValidatorOptions
from asyncua.server.address_space import AddressSpace, AttributeValue, NodeManagementService
from asyncua.server.standard_address_space.standard_address_space import fill_address_space
from cryptography.x509.oid import ExtendedKeyUsageOID

from bridge.security.accounts import Accounts, verify
from bridge.site.server import Security
from bridge.ua import nodes
from bridge.ua.server.server import Counts
from tests.support.ua_server import Served, loopback_settings
from tests.ua.server.plant import Echo, Live

trap = pytest.mark.trap
ordinary = pytest.mark.ordinary

_POLICIES = ("Basic256Sha256", "Aes128Sha256RsaOaep", "Aes256Sha256RsaPss")
_MODES = {Security.SIGN: "Sign", Security.SIGN_AND_ENCRYPT: "SignAndEncrypt"}


@cache
def namespace_0():
    space = AddressSpace()
    fill_address_space(NodeManagementService(space))
    return space


async def copy_namespace_0(iserver, shelf_file):
    """The one liberty taken: stock would spend two seconds of each test making the same nodes."""
    for own_id in namespace_0().keys():  # noqa: SIM118
        node = iserver.aspace[own_id] = copy(namespace_0()[own_id])
        node.references = list(node.references)
        node.attributes = {key: AttributeValue(each.value) for key, each in node.attributes.items()}


class Users:
    def __init__(self, settings):
        self._accounts = Accounts(settings.state_dir)

    def get_user(self, iserver, username=None, password=None, certificate=None):
        if username is None or verify(self._accounts.find(username), password):
            return User(UserRole.User, username)
        return None


class StockServer:
    """With `defaults`, it has neither a user manager nor a certificate validator of ours."""

    def __init__(self, settings, plant, limits, defaults):
        self._settings, self._plant, self._limits = settings, plant, limits
        self._server = Server(user_manager=None if defaults else Users(settings))
        if not defaults:
            self._server.set_certificate_validator(self._validate)
        self._writes, self._updates, self._watches = set(), set(), {}

    @property
    def counts(self):
        inner = self._server.iserver
        subscriptions = inner.subscription_service.subscriptions.values()
        items = sum(len(each.monitored_item_srv._monitored_items) for each in subscriptions)
        sessions = len(inner._external_sessions)
        return Counts(len(self._server.bserver.clients), sessions, len(subscriptions), items)

    async def start(self):
        server = self._server
        server.iserver.load_standard_address_space = partial(copy_namespace_0, server.iserver)
        await server.init()
        server.set_endpoint(self._settings.endpoint)
        await self._secure()
        await self._limit()
        await server.register_namespace(nodes.NAMESPACE_URIS[nodes.DEVICES])
        await self._add(self._plant.oven, server.nodes.objects)
        server.subscribe_server_callback(CallbackType.PreRead, self._refresh)
        server.subscribe_server_callback(CallbackType.ItemSubscriptionCreated, self._watch)
        server.subscribe_server_callback(CallbackType.ItemSubscriptionDeleted, self._unwatch)
        await server.start()
        self.endpoint_url = f"opc.tcp://127.0.0.1:{server.bserver.port}"

    async def stop(self):
        await self._server.stop()

    async def _secure(self):
        settings = self._settings
        certificate, key = settings.certificate, settings.private_key
        if certificate is None:
            own = settings.state_dir / "pki/own"
            own.mkdir(parents=True, exist_ok=True)
            certificate, key = own / "certificate.der", own / "private-key.pem"
            uses = [ExtendedKeyUsageOID.SERVER_AUTH]
            await setup_self_signed_certificate(key, certificate, "urn:a", "localhost", uses, {})
        await self._server.load_certificate(certificate)
        await self._server.load_private_key(key)
        names = [f"{p}_{_MODES[m]}" for m in settings.security if m in _MODES for p in _POLICIES]
        names += ["NoSecurity"] * (Security.NONE in settings.security)
        self._server.set_security_policy([ua.SecurityPolicyType[name] for name in names])

    async def _validate(self, certificate, application):
        store = TrustStore([self._settings.state_dir / "pki/trusted"], [])
        await store.load()
        options = CertificateValidatorOptions.TRUSTED
        await CertificateValidator(options, store).validate(certificate, application)

    async def _limit(self):
        server, limits = self._server, self._limits
        server.iserver.min_session_timeout_ms = limits.shortest_session_timeout * 1000
        server.iserver.max_pending_activation_seconds = limits.time_to_log_in
        for name, most in (
            ("OperationLimits_MaxNodesPerRead", limits.operations),
            ("MaxMonitoredItems", limits.monitored_items),
        ):
            stated = server.get_node(getattr(ua.ObjectIds, f"Server_ServerCapabilities_{name}"))
            await stated.write_value(most, ua.VariantType.UInt32)

    async def _add(self, node, parent, reference=None):
        names = node.node_id, node.browse_name
        if isinstance(node, Live):
            add = parent.add_property if reference == nodes.HAS_PROPERTY else parent.add_variable
            added = await add(*names, node.data.Value, datatype=node.data_type)
            await self._connect(node, added)
        elif isinstance(node, Echo):
            added = await parent.add_method(*names, self._runner(node), list(node.inputs), [])
            executable = ua.DataValue(node.role is not None)
            await added.write_attribute(ua.AttributeIds.Executable, executable)
        else:
            added = await parent.add_object(*names)
        for link in node.links:
            if link.forward:
                await self._add(self._plant.find(link.target), added, link.type)

    async def _connect(self, variable, added):
        """The plant's changes go to the server, and clients' writes to the plant."""

        def changed(data):
            if asyncio.current_task() not in self._writes:
                update = self._server.write_attribute_value(variable.node_id, data)
                self._updates.add(asyncio.create_task(update))

        def setter(stored, attribute, data):
            stored.attributes[attribute].value = data
            if asyncio.current_task() not in self._updates:
                write = self._plant.write(None, [nodes.Write(variable, data.Value)])
                self._writes.add(asyncio.create_task(write))

        await self._server.write_attribute_value(variable.node_id, variable.data)
        variable.copies.append(changed)
        if variable.write_role is not None:
            await added.set_writable()
            self._server.set_attribute_value_setter(variable.node_id, setter)
        if not variable.readable:
            for level in (ua.AttributeIds.AccessLevel, ua.AttributeIds.UserAccessLevel):
                await added.unset_attr_bit(level, ua.AccessLevel.CurrentRead)

    def _runner(self, method):
        async def run(owner, *arguments):
            values = [each.Value for each in arguments]
            return (await method.run(nodes.Call(None, self._plant.find(owner), values))).outputs

        return run

    async def _refresh(self, event, _):
        found = [self._plant.find(each.NodeId) for each in event.request_params.NodesToRead]
        if event.is_external and any(found):
            await self._plant.refresh(found, event.request_params.MaxAge / 1000)

    def _watch(self, event, _):
        asked = event.request_params
        for item, result in zip(asked.ItemsToCreate, event.response_params, strict=True):
            variable = self._plant.find(item.ItemToMonitor.NodeId)
            stop = variable.watch(result.RevisedSamplingInterval / 1000, lambda data: None)
            self._watches[asked.SubscriptionId, result.MonitoredItemId] = stop

    def _unwatch(self, event, _):
        for item_id in event.request_params.MonitoredItemIds:
            if stop := self._watches.pop((event.request_params.SubscriptionId, item_id), None):
                stop()


@asynccontextmanager
async def serving_stock(plant, state_dir, *, limits, defaults, **changes):
    settings = loopback_settings(state_dir, **changes)
    served = Served(StockServer(settings, plant, limits, defaults), settings)
    # Python 3.11's parser breaks if stock's dead tasks are reported while pytest is using it.
    gc.disable()
    await served.server.start()
    try:
        yield served
    finally:
        for client in served.clients:
            with suppress(Exception):
                client.disconnect_socket()
        await served.server.stop()
        gc.collect(0)
        gc.enable()

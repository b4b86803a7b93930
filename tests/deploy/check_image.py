"""Runs the image that deploy/build-image.sh has just built. `make test` does not collect this file.

Buildah's chroot shares this computer's network, and applies neither the entry point nor the health
check, so both are taken from the image's configuration.
"""

import asyncio
import contextlib
import json
import re
import signal
import subprocess

import psutil
import pytest
from asyncua import Client, ua
from cryptography import x509

from bridge.security.certificates import application_uris
from tests.deploy.probes import ROOT, finished, good_temperature, on_loopback, output_of
from tests.support.commands import started
from tests.support.ua_server import BASIC256, ENCRYPTED, PASSWORD, key_pair

IMAGE = "thermobridge"


def buildah(*arguments):
    return subprocess.check_output(["buildah", *arguments], text=True).strip()


@pytest.fixture(scope="module")
def config():
    return json.loads(buildah("inspect", "--type", "image", IMAGE))["Docker"]["config"]


@pytest.fixture
def site(tmp_path):
    file = tmp_path / "site.yaml"
    file.write_text(on_loopback((ROOT / "deploy/site.yaml").read_text()))
    return file


@pytest.fixture
def new_container(config, site, tmp_path):
    """Gives the command that runs a program in a fresh container. They all share one volume."""
    (state,) = config["Volumes"]
    volume, names = tmp_path / "volume", []

    def make():
        names.append(buildah("from", "--pull-never", IMAGE))
        if not volume.exists():  # as Docker does, start it with the image's owner and mode
            subprocess.run(["cp", "-a", buildah("mount", names[-1]) + state, volume], check=True)
        # Or buildah 1.28 mounts an empty volume of its own in place of ours.
        buildah("config", "--volume", f"{state}-", names[-1])
        mounts = (f"--volume={site}:/site/site.yaml:ro", f"--volume={volume}:{state}")
        return ("buildah", "run", *mounts, names[-1], "--")

    yield make
    buildah("rm", *names)


@contextlib.asynccontextmanager
async def serving(container, config, *arguments):
    """Also checks that the process is not root's, and that SIGTERM ends it with status 0."""
    arguments = arguments or config["Cmd"]
    async with started(*arguments, program=(*container, *config["Entrypoint"])) as command:
        await command.printed("is listening on|Press Ctrl-C")
        descendants = psutil.Process(command.process.pid).children(recursive=True)
        (process,) = (each for each in descendants if not each.children())  # the rest are buildah's
        try:
            assert 0 not in (*process.uids(), *process.gids())
            yield command, process
        finally:
            process.terminate()  # not buildah itself, which is no part of the image
            status = await asyncio.wait_for(command.process.wait(), 60)
        assert status == 0, command.output


async def test_one_container_serves_what_another_simulates(new_container, config):
    async with (
        serving(new_container(), config, "simulate", "site.yaml"),
        serving(new_container(), config) as (bridge, _),
    ):
        for device in ("Oven", "Dryer", "Kiln"):
            assert 20 < await good_temperature(await bridge.endpoint(), device) < 300
    assert "Traceback" not in bridge.output


@pytest.mark.parametrize("status_page", [True, False])
async def test_the_health_check_passes_only_while_the_server_answers(
    new_container, config, site, status_page
):
    if not status_page:
        site.write_text(re.sub(r"  http: .*\n", "", site.read_text()))
    kind, *check = config["Healthcheck"]["Test"]
    assert kind == "CMD"
    checker = new_container()
    async with serving(new_container(), config) as (_, process):
        assert await finished(*checker, *check) == (0, "ok\n")
        process.send_signal(signal.SIGSTOP)
        try:
            status, output = await finished(*checker, *check)
        finally:
            process.send_signal(signal.SIGCONT)
        assert (status, "timed out" in output) == (1, True), output
    status, output = await finished(*checker, *check)
    assert (status, "refused" in output) == (1, True), output


async def test_the_certificate_survives_a_new_container(new_container, config):
    async def identity(container):
        async with serving(container, config) as (bridge, _):
            client = Client(await bridge.endpoint(), timeout=30)
            endpoint, *_ = await client.connect_and_get_server_endpoints()
            assert endpoint.ServerCertificate
            return endpoint.ServerCertificate, endpoint.Server.ApplicationUri

    before = await identity(new_container())
    assert await identity(new_container()) == before


async def test_a_client_logs_in_after_user_add_and_cert_trust(new_container, config, site):
    site.write_text(re.sub(r"  (security|anonymous): .*\n", "", site.read_text()))
    certificate, key = key_pair("client")
    inside = (*new_container(), "thermobridge")

    async def secure_client(endpoint):
        client = Client(endpoint, timeout=30, watchdog_intervall=30)
        offered, *_ = await client.connect_and_get_server_endpoints()
        server = x509.load_der_x509_certificate(offered.ServerCertificate)
        client.application_uri = application_uris(certificate)[0]
        client.security_policy = BASIC256(server, certificate, key, ENCRYPTED)
        client.uaclient.set_security(client.security_policy)
        client.set_user("ann")
        client.set_password(PASSWORD)
        return client

    async with serving(new_container(), config) as (bridge, _):
        add = ("user", "add", "site.yaml", "ann", "--role", "operator", "--password-stdin")
        await output_of(*inside, *add, stdin=PASSWORD)
        stranger = await secure_client(await bridge.endpoint())
        with pytest.raises(ua.UaStatusCodeError, match="BadSecurityChecksFailed"):
            await stranger.connect()
        advice = await bridge.printed(r"cert trust \S+ [0-9A-F]{40}")
        await output_of(*inside, *advice.split())
        async with await secure_client(await bridge.endpoint()) as client:
            assert await client.get_node("ns=2;s=Oven.Online").read_browse_name()


async def test_the_server_cannot_change_its_own_code(new_container):
    writable = ("find", "/opt/thermobridge", "-writable", "-not", "-type", "l")
    assert await output_of(*new_container(), *writable) == ""
